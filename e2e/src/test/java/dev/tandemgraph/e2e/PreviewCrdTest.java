package dev.tandemgraph.e2e;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/** What `helm upgrade` alone leaves: the new operator, and no CRD for Previews. */
@Tag("soak")
@Isolated
@ExtendWith(Scenario.class)
class PreviewCrdTest {
  private static final String CRD = "--filename=crds/previews.tandemgraph.dev.yaml";

  @Test
  void theOperatorRunsWithoutItSaysSoAndTakesItUpLater(Sandbox sandbox) {
    var graph = new MockGraph(sandbox, "shop");
    Command log =
        Cluster.kubectl("logs", "--namespace", Cluster.OPERATOR_NAMESPACE, Cluster.OPERATOR_PODS)
            .with("--tail=-1");
    try {
      Cluster.kubectl("delete", CRD).output();
      Cluster.killOperator();
      sandbox.await(
          "the operator to miss the CRD",
          () -> log.attempt().out().contains("previews.tandemgraph.dev is not installed"));
      sandbox.apply(
          graph.subgraphAt("hello", "/", MockGraph.SDL),
          graph.supergraph().merge("spec: {previews: {max: 1}}"));
      MockGraph.awaitReason(sandbox, "supergraphs", "shop", "Serving");
    } finally {
      Cluster.kubectl("apply", "--server-side", CRD).output();
      Cluster.kubectl("wait", "--for=condition=Established", CRD).output();
    }

    var previews = new Previews(sandbox, sandbox);
    sandbox.apply(previews.manifest("pr", "[]"));

    previews.await("pr", "Serving");
  }
}
