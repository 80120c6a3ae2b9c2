package dev.tandemgraph.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.Tandem;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;

/** {@code tandem dashboard} on a free port, in a thread of this process. */
final class RunningDashboard implements AutoCloseable {
  private final Thread thread;
  final URI url;

  RunningDashboard(Path kubeconfig, int port) {
    var out = new StringWriter();
    var writer = new PrintWriter(out, true);
    thread =
        new Thread(
            () ->
                Tandem.run(
                    writer,
                    writer,
                    "dashboard",
                    "--port=" + port,
                    "--namespace=shop",
                    "--kubeconfig=" + kubeconfig));
    thread.start();
    Awaitility.await().atMost(Duration.ofSeconds(60)).until(() -> out.toString().contains("\n"));
    assertThat(out.toString()).startsWith("The dashboard is at http://127.0.0.1:");
    url = URI.create(out.toString().replaceAll("(?s).*(http\\S+).*", "$1"));
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
