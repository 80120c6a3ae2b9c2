package dev.tandemgraph.cli.cluster;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.io.CommandException;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.Resource;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds Supergraphs and their releases in the client's namespace. */
public final class Supergraphs {
  private Supergraphs() {}

  /** Without a name, the namespace's only one. */
  public static Supergraph one(KubernetesClient client, @Nullable String name) {
    return name == null ? only(client) : named(client, name);
  }

  /** At least one. */
  public static List<Supergraph> all(KubernetesClient client) {
    List<Supergraph> all = client.resources(Supergraph.class).list().getItems();
    if (all.isEmpty()) {
      throw new CommandException("namespace %s has no Supergraph".formatted(client.getNamespace()));
    }
    return all;
  }

  /** A pinned release, if the cluster still keeps it. */
  public static Optional<Release> release(KubernetesClient client, String supergraph, String id) {
    try {
      return Release.find(
          supergraph, id, name -> Optional.ofNullable(client.configMaps().withName(name).get()));
    } catch (IllegalStateException | UncheckedIOException unreadable) {
      throw new CommandException(String.valueOf(unreadable.getMessage()), unreadable);
    }
  }

  /** For a detail that may lie in another team's namespace, and can be done without. */
  public static <T> Optional<T> ifAllowed(Resource<T> resource) {
    try {
      return Optional.ofNullable(resource.get());
    } catch (KubernetesClientException e) {
      if (e.getCode() == HTTP_FORBIDDEN) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static Supergraph named(KubernetesClient client, String name) {
    Supergraph supergraph =
        name.matches(Api.OBJECT_NAME)
            ? client.resources(Supergraph.class).withName(name).get()
            : null;
    if (supergraph == null) {
      throw new CommandException(
          "namespace %s has no Supergraph \"%s\"".formatted(client.getNamespace(), name));
    }
    return supergraph;
  }

  private static Supergraph only(KubernetesClient client) {
    List<Supergraph> all = all(client);
    if (all.size() > 1) {
      throw new CommandException(
          "name one of the Supergraphs in namespace %s: %s"
              .formatted(
                  client.getNamespace(),
                  all.stream().map(it -> it.getMetadata().getName()).collect(joining(", "))));
    }
    return all.get(0);
  }
}
