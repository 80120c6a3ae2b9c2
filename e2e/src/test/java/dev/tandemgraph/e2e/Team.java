package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;

/** A service account with the built-in role edit in its own namespace, and nothing else. */
record Team(Sandbox home, Path kubeconfig) {
  static Team in(Sandbox home, Path folder) {
    String account = home.namespace() + ":ci";
    home.kubectl("create", "serviceaccount", "ci").output();
    home.kubectl("create", "rolebinding", "ci", "--clusterrole=edit", "--serviceaccount=" + account)
        .output();
    var team = withAccount(home, "ci", folder);
    home.await(
        "the role edit to apply",
        () -> team.kubectl("auth", "can-i", "create", "subgraphs").attempt().exitCode() == 0);
    return team;
  }

  /** With whatever rights the service account has been given. */
  static Team withAccount(Sandbox home, String account, Path folder) {
    var config = Cluster.kubectl("config", "view", "--minify", "--flatten", "-ojson").json();
    ((ObjectNode) config.at("/users/0"))
        .putObject("user")
        .put("token", home.kubectl("create", "token", account).output().strip());
    ((ObjectNode) config.at("/contexts/0/context")).put("namespace", home.namespace());
    Path file = folder.resolve(home.namespace() + ".kubeconfig");
    Unchecked.run(() -> Files.writeString(file, config.toString()));
    return new Team(home, file);
  }

  Command kubectl(String... args) {
    return Cluster.kubectl("--kubeconfig=" + kubeconfig).with(args);
  }

  Command tandem(String... args) {
    return Command.of(Cluster.ROOT.resolve("bin/tandem"))
        .with(args)
        .with("--kubeconfig=" + kubeconfig);
  }

  void apply(Manifest manifest) {
    kubectl("apply", "--filename=-").reading(manifest.json().toString()).output();
  }
}
