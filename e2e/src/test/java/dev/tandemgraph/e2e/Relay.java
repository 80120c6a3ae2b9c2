package dev.tandemgraph.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes connections from a loopback port to the API server, and can fail as a network does. */
final class Relay implements AutoCloseable {
  /** Has any talk with the client that must come first, and then connects onward. */
  interface Dialer {
    Socket dial(Socket client) throws Exception;
  }

  private final ServerSocket listener;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();
  private volatile boolean silent;

  Relay(ServerSocket listener, Dialer dialer) {
    this.listener = listener;
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            clients.add(client);
            if (silent) {
              silenced.add(client);
            }
            inBackground(() -> serve(client, dialer));
          }
        });
  }

  Relay(Dialer dialer) throws IOException {
    this(new ServerSocket(0, 0, InetAddress.getLoopbackAddress()), dialer);
  }

  static Socket apiServer() throws IOException {
    var server = URI.create(cluster().path("server").asText());
    return new Socket(server.getHost(), server.getPort());
  }

  /** The cluster's entry in its kubeconfig. */
  static JsonNode cluster() {
    return Json.parseYaml(
            Unchecked.get(() -> Files.readString(Cluster.STATE.resolve("kubeconfig"))))
        .at("/clusters/0/cluster");
  }

  /** An HTTP proxy that wants me:secret, and takes every host for the API server. */
  static Socket httpProxy(Socket client) throws IOException {
    var in = new DataInputStream(client.getInputStream());
    var head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    if (!head.toString().startsWith("CONNECT ") || head.indexOf("Basic bWU6c2VjcmV0") < 0) {
      throw new IOException("refused");
    }
    send(client, "HTTP/1.1 200 OK\r\n\r\n");
    return apiServer();
  }

  /** The same in SOCKS5. */
  static Socket socksProxy(Socket client) throws IOException {
    var in = new DataInputStream(client.getInputStream());
    in.skipNBytes(1);
    counted(in);
    send(client, "\5\2");
    in.skipNBytes(1);
    if (!(counted(in) + ":" + counted(in)).equals("me:secret")) {
      throw new IOException("refused");
    }
    send(client, "\1\0");
    in.skipNBytes(3);
    in.skipNBytes((in.readUnsignedByte() == 1 ? 4 : in.readUnsignedByte()) + 2L);
    send(client, "\5\0\0\1\0\0\0\0\0\0");
    return apiServer();
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  /** From now on, the open connections and any new ones stay open and carry nothing. */
  void goSilent() {
    silent = true;
    silenced.addAll(clients);
  }

  /**
   * New connections work again. The silent ones stay so, as after a firewall has forgotten them.
   */
  void admitNewConnections() {
    silent = false;
  }

  private void serve(Socket client, Dialer dialer) throws Exception {
    try (Socket server = dialer.dial(client)) {
      inBackground(() -> copy(client, server, client));
      copy(server, client, client);
    } finally {
      if (!silenced.contains(client)) {
        client.close();
      }
    }
  }

  private void copy(Socket from, Socket to, Socket client) throws IOException {
    var buffer = new byte[16_384];
    for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
      if (!silenced.contains(client)) {
        to.getOutputStream().write(buffer, 0, count);
      }
    }
    if (from.equals(client)) {
      to.close();
    }
  }

  private static String counted(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readUnsignedByte()), ISO_8859_1);
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  private void inBackground(Unchecked.Action work) {
    var unused = threads.submit(() -> Unchecked.run(work));
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket client : clients) {
      client.close();
    }
    threads.shutdownNow();
  }
}
