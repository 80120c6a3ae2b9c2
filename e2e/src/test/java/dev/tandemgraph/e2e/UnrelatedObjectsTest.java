package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * A watched namespace gets nearly 300 MB of objects that no spec names. The operator's heap is 96
 * MiB.
 */
@Tag("soak")
@Isolated
@ExtendWith(Scenario.class)
class UnrelatedObjectsTest {
  private static final Path KUBECONFIG = Cluster.STATE.resolve("kubeconfig");

  /** Too large for a client-side apply, so it brings an annotation as large as that can make. */
  private static final String CONFIG_MAP =
      """
      {"apiVersion": "v1", "kind": "ConfigMap", "data": {"file": "%s"},
       "metadata": {"generateName": "unrelated-", "annotations": {"copy": "%s"}}}
      """
          .formatted("x".repeat(800_000), "x".repeat(250_000));

  private static final String DEPLOYMENT =
      """
      {"apiVersion": "apps/v1", "kind": "Deployment", "metadata": {"name": "unrelated-%d"}, "spec": {
        "paused": true, "replicas": 0, "selector": {"matchLabels": {"a": "b"}},
        "template": {"metadata": {"labels": {"a": "b"}},
          "spec": {"containers": [{"name": "a", "image": "a", "args": ["%s"]}]}}}}
      """;

  @Test
  void theOperatorsMemoryDoesNotGrow(Sandbox sandbox) throws IOException {
    double without;
    double watched;
    try (var operator = new LocalOperator(sandbox, KUBECONFIG)) {
      without = liveHeap(sandbox, operator);
      var create = sandbox.kubectl("create", "--validate=false", "--filename=-");
      IntStream.range(0, 10)
          .parallel()
          .forEach(batch -> create.reading(CONFIG_MAP.repeat(25)).output());
      sandbox.kubectl("apply", "--validate=false", "--filename=-").reading(deployments()).output();
      watched = liveHeap(sandbox, operator);
    }
    double listed;
    try (var operator = new LocalOperator(sandbox, KUBECONFIG)) {
      listed = liveHeap(sandbox, operator);
    }

    System.out.printf(
        "Live heap: %.1f MB without them, %.1f MB after they were created, %.1f MB after a restart%n",
        without, watched, listed);
    assertThat(Math.max(watched, listed)).isLessThan(without + 5);
  }

  private static double liveHeap(Sandbox sandbox, LocalOperator operator) {
    sandbox.await("the operator", () -> operator.get("/readyz").isPresent());
    sandbox.await("every watch", () -> operator.metric("tandem_watches_broken") == 0);
    double live = operator.liveMegabytes();
    assertThat(live).isPositive();
    return live;
  }

  private static String deployments() {
    return IntStream.range(0, 50)
        .mapToObj(number -> DEPLOYMENT.formatted(number, "x".repeat(240_000)))
        .collect(Collectors.joining());
  }
}
