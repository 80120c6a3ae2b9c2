package dev.tandemgraph.cli.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.kubeconfig.Cluster;
import dev.tandemgraph.cli.kubeconfig.Kubeconfig;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** kubectl's flags for choosing a cluster and a namespace, as a picocli mixin. */
public final class ClusterOptions {
  @Option(
      names = {"-n", "--namespace"},
      paramLabel = "NAME",
      description = "Use this namespace. Default: the context's.")
  private @Nullable String namespace;

  @Option(
      names = "--context",
      paramLabel = "NAME",
      description = "Use this kubeconfig context. `tandem check` takes several.")
  private List<String> contexts = new ArrayList<>();

  @Option(
      names = "--kubeconfig",
      paramLabel = "FILE",
      description =
          "Use this kubeconfig. Default: $KUBECONFIG, then ~/.kube/config, then the pod's service account.")
  private @Nullable Path kubeconfig;

  /**
   * Runs the work with a client whose namespace is the chosen one, and explains API failures. A
   * field that cannot be read is left out, since one team's mistake must not stop another's
   * command.
   */
  public <T> T call(Function<KubernetesClient, T> work) {
    String context = context();
    if (namespace != null && !namespace.matches(Api.DNS_LABEL)) {
      throw new CommandException("\"%s\" is not a namespace's name".formatted(namespace));
    }
    Cluster cluster = new Kubeconfig(kubeconfig, System.getenv()).cluster(context);
    try (KubernetesClient client =
        cluster.connect(requireNonNullElse(namespace, cluster.namespace()))) {
      return work.apply(client);
    } catch (KubernetesClientException e) {
      throw new CommandException(explain(e, cluster.server()), e);
    }
  }

  List<String> contextNames() {
    return new Kubeconfig(kubeconfig, System.getenv()).contextNames();
  }

  /** The same options, once for each context that was given. */
  public List<ClusterOptions> eachContext() {
    return contexts.size() < 2
        ? List.of(this)
        : contexts.stream().distinct().map(this::inContext).toList();
  }

  public @Nullable String context() {
    if (contexts.size() > 1) {
      throw new CommandException("only `tandem check` takes --context more than once");
    }
    return contexts.isEmpty() ? null : contexts.get(0);
  }

  private ClusterOptions inContext(String context) {
    var one = new ClusterOptions();
    one.namespace = namespace;
    one.kubeconfig = kubeconfig;
    one.contexts = List.of(context);
    return one;
  }

  public static String explain(KubernetesClientException failure, String server) {
    if (failure.getCode() == 404
        && (failure.getStatus() == null || failure.getStatus().getDetails() == null)) {
      return "the cluster at %s does not know Tandem's resources; is the chart installed?"
          .formatted(server);
    }
    if (failure.getStatus() != null) {
      String refusal = String.valueOf(failure.getStatus().getMessage());
      return "the cluster at %s refused: %s%s"
          .formatted(server, refusal, MissingRole.advice(refusal).map(it -> "\n" + it).orElse(""));
    }
    Throwable cause = failure;
    while (cause.getCause() != null && cause.getCause().getMessage() != null) {
      cause = cause.getCause();
    }
    return "could not reach the cluster at %s: %s".formatted(server, cause.getMessage());
  }
}
