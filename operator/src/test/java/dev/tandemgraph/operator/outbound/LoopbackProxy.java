package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP proxy that records each request's head, and takes every host for one loopback port. */
final class LoopbackProxy implements AutoCloseable {
  final List<String> heads = new CopyOnWriteArrayList<>();
  volatile int target;
  volatile boolean refuses;

  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  LoopbackProxy() throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket client = listener.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  private long serve(Socket client) throws IOException {
    try (client) {
      var head = new StringBuilder();
      for (int next;
          head.indexOf("\r\n\r\n") < 0 && (next = client.getInputStream().read()) >= 0; ) {
        head.append((char) next);
      }
      heads.add(head.toString());
      if (refuses) {
        write(client, "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n");
        return 0;
      }
      try (var server = new Socket(InetAddress.getLoopbackAddress(), target)) {
        if (head.toString().startsWith("CONNECT")) {
          write(client, "HTTP/1.1 200 OK\r\n\r\n");
        } else {
          write(server, head.toString());
        }
        inBackground(() -> client.getInputStream().transferTo(server.getOutputStream()));
        return server.getInputStream().transferTo(client.getOutputStream());
      }
    }
  }

  private static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  private void inBackground(Callable<?> work) {
    var unused = threads.submit(work);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
