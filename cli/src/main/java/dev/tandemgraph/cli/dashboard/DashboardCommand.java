package dev.tandemgraph.cli.dashboard;

import com.sun.net.httpserver.HttpServer;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.io.CommandException;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tandem dashboard}. */
@Command(
    description = "Serves a live view of graphs, rollouts and schemas on 127.0.0.1.",
    footer =
        "%nIt shows every namespace that you may read, or with --namespace that one and the graphs that it joins.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class DashboardCommand implements Runnable {
  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "Listen on this port, or with 0 on any that is free. Default: ${DEFAULT-VALUE}.")
  private int port = 8470;

  @Mixin private ClusterOptions options;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    var unused = options.call(this::serve);
  }

  /** Until the thread is interrupted. */
  private boolean serve(KubernetesClient client) {
    // The page tells of a lost connection; the client would log it every second.
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.io.fabric8", "off");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    boolean everywhere = !spec.commandLine().getParseResult().hasMatchedOption("--namespace");
    HttpServer server = listen();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (var watches = new Watches(client, everywhere)) {
      server.createContext("/", new Routes(watches));
      server.setExecutor(threads);
      server.start();
      spec.commandLine()
          .getOut()
          .printf(
              "The dashboard is at http://127.0.0.1:%d/ until you press Ctrl-C.%n",
              server.getAddress().getPort())
          .flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      // The only way out, other than a signal.
    } finally {
      server.stop(0);
      threads.shutdownNow();
    }
    return true;
  }

  private HttpServer listen() {
    try {
      return HttpServer.create(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new CommandException(
          "cannot listen on 127.0.0.1:%d: %s; choose another with --port"
              .formatted(port, e.getMessage()),
          e);
    }
  }
}
