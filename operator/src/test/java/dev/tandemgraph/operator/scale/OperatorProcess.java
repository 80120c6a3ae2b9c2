package dev.tandemgraph.operator.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The operator, as its image would run it with a limit of 512 MiB. */
final class OperatorProcess implements AutoCloseable {
  private static final int PORT = 8080;

  private final Process process;

  OperatorProcess(Path jar, Path log) throws IOException {
    process =
        new ProcessBuilder(
                "env",
                "MALLOC_ARENA_MAX=2",
                "java",
                "-XX:MaxRAM=512m",
                "-XX:MaxRAMPercentage=55",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                jar.toString(),
                "operator",
                "--router-image=router",
                "--tandem-image=tandem",
                "--port=" + PORT)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  boolean isReady() {
    if (!process.isAlive()) {
      throw new IllegalStateException("The operator exited with code " + process.exitValue());
    }
    try {
      return page("/readyz").startsWith("ok");
    } catch (IOException notYet) {
      return false;
    }
  }

  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  long peakMebibytes() throws IOException {
    return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }

  long writes() throws IOException {
    return page("/metrics")
        .lines()
        .filter(line -> line.startsWith("tandem_api_writes_total"))
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private static String page(String path) throws IOException {
    try (var body = URI.create("http://127.0.0.1:" + PORT + path).toURL().openStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
