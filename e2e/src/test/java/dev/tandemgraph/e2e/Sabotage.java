package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;

/** Ways to break the local cluster. */
final class Sabotage {
  private Sabotage() {}

  /**
   * Kills the leader and deletes its pod. The kubelet would restart it before its lease ran out,
   * and later with a growing back-off.
   */
  static void killLeader(JsonNode leader) {
    Cluster.kill(leader);
    operator("delete", "pod", Json.name(leader), "--wait=false").output();
  }

  /** The pod that holds the lease, or a missing node while none does. */
  static JsonNode leader() {
    var holder = operator("get", "lease/tandem", "-ojsonpath={.spec.holderIdentity}").output();
    for (var pod : Cluster.operatorPods("-ojson").json().path("items")) {
      if (Json.name(pod).equals(holder)
          && Json.isTrue(pod, "Ready")
          && !pod.path("metadata").has("deletionTimestamp")) {
        return pod;
      }
    }
    return MissingNode.getInstance();
  }

  /** Whether {@link #takeApiServerDown} works here: k3s runs it in one process with the node. */
  static boolean canTakeApiServerDown() {
    return Files.isDirectory(Cluster.STATE.resolve("node"));
  }

  static void takeApiServerDown(Runnable meanwhile) throws IOException {
    var marker = Files.createFile(Cluster.STATE.resolve("node/api-down"));
    try {
      meanwhile.run();
    } finally {
      Files.delete(marker);
    }
  }

  private static Command operator(String... args) {
    return Cluster.kubectl("--namespace", Cluster.OPERATOR_NAMESPACE).with(args);
  }
}
