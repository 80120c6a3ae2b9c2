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

/** A watched namespace gets 350 MB of objects that no spec names. The operator's heap is 96 MiB. */
@Tag("soak")
@Isolated
@ExtendWith(Scenario.class)
class UnrelatedObjectsTest {
  private static final Path KUBECONFIG = Cluster.STATE.resolve("kubeconfig");
  private static final int BATCH = 10;

  /** The annotation is as large as a client-side {@code kubectl apply} can make it. */
  private static final String OBJECTS =
      """
      {"apiVersion": "v1", "kind": "ConfigMap", "metadata": %1$s, "data": {"file": "%2$s"}}
      {"apiVersion": "apps/v1", "kind": "Deployment", "metadata": %1$s, "spec": {
        "paused": true, "replicas": 0, "selector": {"matchLabels": {"a": "b"}},
        "template": {"metadata": {"labels": {"a": "b"}},
          "spec": {"containers": [{"name": "a", "image": "a", "args": ["%3$s"]}]}}}}
      """;

  private static final String METADATA =
      """
      {"name": "unrelated-%d", "annotations": {"kubectl.kubernetes.io/last-applied-configuration": "%s"}}""";

  @Test
  void theOperatorsMemoryDoesNotGrow(Sandbox sandbox) throws IOException {
    double without;
    double watched;
    try (var operator = new LocalOperator(sandbox, KUBECONFIG)) {
      without = liveHeap(sandbox, operator);
      for (int first = 0; first < 250; first += BATCH) {
        sandbox
            .kubectl("apply", "--server-side", "--field-manager=test", "--filename=-")
            .reading(objects(first))
            .output();
      }
      watched = liveHeap(sandbox, operator);
      assertThat(operator.log()).doesNotContain("Watching");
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
    assertThat(operator.metric("tandem_watches_broken")).isZero();
    double live = operator.liveMegabytes();
    assertThat(live).isPositive();
    return live;
  }

  private static String objects(int first) {
    return IntStream.range(first, first + BATCH)
        .mapToObj(
            number ->
                OBJECTS.formatted(
                    METADATA.formatted(number, "x".repeat(250_000)),
                    "x".repeat(800_000),
                    "x".repeat(100_000)))
        .collect(Collectors.joining());
  }
}
