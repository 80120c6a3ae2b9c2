package dev.tandemgraph.e2e;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** An operator for one sandbox that runs on this machine, where a test can reach into it. */
final class LocalOperator implements AutoCloseable {
  private final HttpClient http = HttpClient.newHttpClient();
  private final Path log = Files.createTempFile("operator", ".log");
  private final int port;
  private final Process process;

  LocalOperator(Sandbox sandbox, Path kubeconfig, String... args) throws IOException {
    try (var free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    var builder =
        sandbox
            .tandem("operator", "--router-image=router", "--tandem-image=tandem", "--port=" + port)
            .with(args)
            .builder();
    builder.environment().put("KUBECONFIG", kubeconfig.toString());
    builder.environment().put("MALLOC_ARENA_MAX", "2");
    builder
        .environment()
        .put(
            "TANDEM_JAVA_OPTS",
            "-Xmx96m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError -XX:TieredStopAtLevel=1");
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** The page, if its status is 200. Fails once the process has ended. */
  Optional<String> get(String path) {
    if (!process.isAlive()) {
      throw new AssertionError("The operator exited:\n" + log());
    }
    var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build();
    return Unchecked.get(
        () -> {
          try {
            var response = http.send(request, HttpResponse.BodyHandlers.ofString());
            return Optional.of(response.body()).filter(body -> response.statusCode() == 200);
          } catch (IOException notListening) {
            return Optional.empty();
          }
        });
  }

  /** The sum of the series whose line starts with this. */
  double metric(String start) {
    return get("/metrics")
        .orElseThrow()
        .lines()
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  double liveMegabytes() {
    Command.of(Path.of(System.getProperty("java.home"), "bin/jcmd"))
        .with(String.valueOf(process.pid()), "GC.run")
        .output();
    return metric("jvm_memory_used_bytes{area=\"heap\",id=\"Tenured Gen\"") / 1e6;
  }

  private String log() {
    return Unchecked.get(() -> Files.readString(log));
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.delete(log);
  }
}
