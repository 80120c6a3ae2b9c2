package dev.tandemgraph.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.UUID;

/**
 * An API server with an etcd of its own and no nodes, in the local cluster's network, where the
 * operator can reach it.
 */
final class SecondApiServer implements AutoCloseable {
  private static final String ADDRESS = "10.250.0.1";
  private static final String URL = "https://" + ADDRESS + ":16444";
  private static final String ETCD = "http://127.0.0.1:2479";

  private final Sandbox sandbox;
  private final Path folder;
  private final String token = UUID.randomUUID().toString();
  private final Process etcd;
  private Process server;

  SecondApiServer(Sandbox sandbox, Path folder) throws IOException {
    this.sandbox = sandbox;
    this.folder = folder;
    Command.of(Path.of("openssl"))
        .with(
            "req",
            "-x509",
            "-newkey",
            "rsa:2048",
            "-nodes",
            "-subj",
            "/CN=second",
            "-addext",
            "subjectAltName=IP:" + ADDRESS,
            "-keyout",
            file("tls.key"),
            "-out",
            file("tls.crt"))
        .output();
    Files.writeString(folder.resolve("tokens.csv"), token + ",admin,admin,system:masters\n");
    Files.writeString(folder.resolve("admin"), kubeconfig("token: " + token));
    etcd =
        launch(
            "etcd",
            "--data-dir=" + file("etcd"),
            "--unsafe-no-fsync",
            "--listen-client-urls=" + ETCD,
            "--advertise-client-urls=" + ETCD,
            "--listen-peer-urls=http://127.0.0.1:2480");
    server = launchServer();
  }

  static boolean canRun() {
    return Files.exists(Cluster.STATE.resolve("node/controllers.kubeconfig"));
  }

  void awaitReady() {
    sandbox.await(
        "the second API server", () -> kubectl("get", "--raw=/readyz").attempt().exitCode() == 0);
  }

  Command kubectl(String... args) {
    return inClusterNetwork(Cluster.STATE.resolve("bin/kubectl").toString())
        .with("--kubeconfig=" + file("admin"), "--cache-dir=" + file("cache"))
        .with(args);
  }

  String kubeconfig(String user) {
    return """
      current-context: second
      contexts: [{name: second, context: {cluster: second, user: user}}]
      clusters: [{name: second, cluster: {server: "%s", certificate-authority-data: %s}}]
      users: [{name: user, user: {%s}}]
      """
        .formatted(
            URL,
            Base64.getEncoder()
                .encodeToString(Unchecked.get(() -> Files.readAllBytes(folder.resolve("tls.crt")))),
            user);
  }

  /** Its port still accepts connections, and nothing answers. */
  void hang() {
    Command.of(Path.of("sh")).with("-c", "kill -STOP " + server.pid()).output();
  }

  void stop() {
    server.destroyForcibly().onExit().join();
  }

  void restart() {
    server = launchServer();
    awaitReady();
  }

  @Override
  public void close() {
    stop();
    etcd.destroyForcibly().onExit().join();
  }

  private Process launchServer() {
    Path programs = Unchecked.get(() -> Cluster.STATE.resolve("bin/kubectl").toRealPath());
    return launch(
        programs.resolveSibling("kube-apiserver").toString(),
        "--secure-port=16444",
        "--bind-address=" + ADDRESS,
        "--advertise-address=" + ADDRESS,
        "--etcd-servers=" + ETCD,
        "--tls-cert-file=" + file("tls.crt"),
        "--tls-private-key-file=" + file("tls.key"),
        "--token-auth-file=" + file("tokens.csv"),
        "--authorization-mode=RBAC",
        "--service-account-key-file=" + file("tls.key"),
        "--service-account-signing-key-file=" + file("tls.key"),
        "--service-account-issuer=" + URL,
        "--service-cluster-ip-range=10.253.0.0/24");
  }

  private Process launch(String program, String... args) {
    return Unchecked.get(
        () ->
            inClusterNetwork(program)
                .with(args)
                .builder()
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start());
  }

  private static Command inClusterNetwork(String program) {
    String pid = Unchecked.get(() -> Files.readString(Cluster.STATE.resolve("pid"))).strip();
    return Command.of(Path.of("nsenter")).with("--target", pid, "--net", program);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
