package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The local cluster, and the commands that people would run against it. */
final class Cluster {
  static final Path ROOT = findRoot();
  static final Path STATE =
      ROOT.resolve(Optional.ofNullable(System.getenv("TANDEM_CLUSTER")).orElse(".cluster"));
  static final String OPERATOR_NAMESPACE = "tandem-system";
  static final String OPERATOR_PODS = "--selector=app.kubernetes.io/name=tandem";

  /** The node ports that can be reached from this machine, at {@link #address()}. */
  static final int FIRST_NODE_PORT = 30080;

  static final int LAST_NODE_PORT = 30087;

  private Cluster() {}

  static Command kubectl(String... args) {
    return Command.of(STATE.resolve("bin/kubectl")).with(args);
  }

  static Command operatorPods(String output) {
    return kubectl("get", "pods", "--namespace", OPERATOR_NAMESPACE, OPERATOR_PODS, output);
  }

  static Command helm(String... args) {
    return Command.of(STATE.resolve("bin/helm")).with(args);
  }

  /** Upgrades the chart. With no arguments, it returns to the local cluster's usual values. */
  static void install(String... helmArgs) {
    Command.of(ROOT.resolve("e2e/cluster/install")).with(helmArgs).output();
  }

  /** Whichever way it was installed. The CRDs and the namespace stay. */
  static void uninstall() {
    var inNamespace = "--namespace=" + OPERATOR_NAMESPACE;
    helm("uninstall", "tandem", inNamespace, "--ignore-not-found", "--wait").output();
    kubectl("delete", inNamespace, OPERATOR_PODS, "--cascade=foreground")
        .with(
            "deployments,services,serviceaccounts,roles,rolebindings,clusterroles,clusterrolebindings,validatingadmissionpolicies,validatingadmissionpolicybindings")
        .output();
  }

  /** Builds and loads one of the images that e2e/cluster/images knows, unless it is there. */
  static void loadImage(String name) {
    Command.of(ROOT.resolve("e2e/cluster/images")).with(name).output();
  }

  /**
   * Ends the operator with SIGKILL, which leaves it no time to tidy up. The kubelet restarts it.
   */
  static void killOperator() {
    kill(operatorPods("--output=json").json().at("/items/0"));
  }

  /** Ends a pod's container with SIGKILL. The kubelet restarts it. */
  static void kill(JsonNode pod) {
    var container =
        pod.at("/status/containerStatuses/0/containerID").asText().replace("containerd://", "");
    ctr("tasks", "kill", "--signal=SIGKILL", container);
  }

  static void ctr(String... args) {
    Command.of(ROOT.resolve("e2e/cluster/cluster")).with("ctr").with(args).output();
  }

  /** How often the operator has written to a namespace. */
  static double writes(String namespace) {
    return kubectl(
            "get",
            "--raw",
            "/api/v1/namespaces/tandem-system/services/tandem:metrics/proxy/metrics")
        .output()
        .lines()
        .filter(line -> line.startsWith("tandem_api_writes_total") && line.contains(namespace))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  static String address() {
    return Unchecked.get(() -> Files.readString(STATE.resolve("address"))).strip();
  }

  private static Path findRoot() {
    for (var folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve("e2e/cluster/cluster"))) {
        return folder;
      }
    }
    throw new IllegalStateException("Run this from inside the checkout.");
  }
}
