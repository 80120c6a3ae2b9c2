package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A way to the API server through a local port, which one test can cut without troubling others.
 */
final class ApiServerLine implements AutoCloseable {
  private final ServerSocket listener;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Path kubeconfig;
  private volatile boolean cut;

  ApiServerLine(Path folder) throws IOException {
    var config = Cluster.kubectl("config", "view", "--minify", "--flatten", "-ojson").json();
    var cluster = (ObjectNode) config.at("/clusters/0/cluster");
    var server = URI.create(cluster.path("server").asText());
    // At the same address, which the server's certificate names.
    listener = new ServerSocket(0, 50, InetAddress.getByName(server.getHost()));
    cluster.put("server", "https://%s:%d".formatted(server.getHost(), listener.getLocalPort()));
    kubeconfig = Files.writeString(folder.resolve("line.kubeconfig"), config.toString());
    var unused =
        threads.submit(
            () -> {
              while (true) {
                connect(listener.accept(), server);
              }
            });
  }

  Path kubeconfig() {
    return kubeconfig;
  }

  synchronized void cut() {
    cut = true;
    sockets.forEach(socket -> Unchecked.run(socket::close));
  }

  void mend() {
    cut = false;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
    threads.shutdownNow();
  }

  private synchronized void connect(Socket caller, URI server) throws IOException {
    if (cut) {
      caller.close();
      return;
    }
    var callee = new Socket(server.getHost(), server.getPort());
    sockets.addAll(List.of(caller, callee));
    copy(caller, callee);
    copy(callee, caller);
  }

  private void copy(Socket from, Socket to) {
    var unused =
        threads.submit(
            () -> {
              try (from;
                  to) {
                return from.getInputStream().transferTo(to.getOutputStream());
              }
            });
  }
}
