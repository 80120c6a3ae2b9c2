package dev.tandemgraph.operator.usage;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.supergraph.Supergraph;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a record in a single ConfigMap, so that a write is atomic. */
record ConfigMapUsageStore(KubernetesClient client) implements UsageStore {
  private static final String COMPONENT = "usage";
  private static final String KEY = "usage.json.gz";

  @Override
  public Optional<Stored> read(Supergraph supergraph) throws IOException {
    var namespace = supergraph.getMetadata().getNamespace();
    return read(
        supergraph, client.configMaps().inNamespace(namespace).withName(name(supergraph)).get());
  }

  static Optional<Stored> read(Supergraph supergraph, @Nullable ConfigMap found)
      throws IOException {
    if (found == null) {
      return Optional.empty();
    }
    if (!COMPONENT.equals(Labels.of(found, Labels.COMPONENT))) {
      throw new IOException("ConfigMap " + name(supergraph) + " is not Tandem's; rename it");
    }
    var bytes = Base64.getDecoder().decode(found.getBinaryData().getOrDefault(KEY, ""));
    return Optional.of(new Stored(bytes, found.getMetadata().getResourceVersion()));
  }

  @Override
  public Optional<String> write(Supergraph supergraph, byte[] bytes, @Nullable String version) {
    var configMap =
        new ConfigMapBuilder()
            .withNewMetadata()
            .withName(name(supergraph))
            .withNamespace(supergraph.getMetadata().getNamespace())
            .withLabels(Labels.ofSupergraph(supergraph.getMetadata().getName(), COMPONENT))
            .withOwnerReferences(Owners.controller(supergraph))
            .withResourceVersion(version)
            .endMetadata()
            .addToBinaryData(KEY, Base64.getEncoder().encodeToString(bytes))
            .build();
    try {
      var resource = client.resource(configMap);
      var written = version == null ? resource.create() : resource.update();
      return Optional.of(written.getMetadata().getResourceVersion());
    } catch (KubernetesClientException e) {
      if (e.getCode() == HTTP_NOT_FOUND && version != null) {
        return write(supergraph, bytes, null);
      }
      if (e.getCode() == HTTP_CONFLICT) {
        return Optional.empty();
      }
      throw e;
    }
  }

  static String name(Supergraph supergraph) {
    return Names.child(supergraph.getMetadata().getName(), COMPONENT);
  }
}
