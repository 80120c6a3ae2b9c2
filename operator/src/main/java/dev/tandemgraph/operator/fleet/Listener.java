package dev.tandemgraph.operator.fleet;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An address on which an engine listens, and which another container of its pod can reach. */
record Listener(String host, int port) {
  static final String ANY_HOST = "0.0.0.0";

  private static final int USUAL_PORT = 4000;
  private static final Pattern REACHABLE =
      Pattern.compile("0\\.0\\.0\\.0|127(\\.[0-9]{1,3}){3}|\\[::1?]");
  private static final Pattern PORT = Pattern.compile(":([1-9][0-9]{0,4})$");

  /** The address, with every interface and the usual port for the parts that are not plain. */
  static Listener nearest(String address) {
    String host = address.substring(0, Math.max(0, address.lastIndexOf(':')));
    Matcher port = PORT.matcher(address);
    return new Listener(
        REACHABLE.matcher(host).matches()
            ? host
            : host.equals("localhost") ? "127.0.0.1" : ANY_HOST,
        port.find() && Integer.parseInt(port.group(1)) <= 65_535
            ? Integer.parseInt(port.group(1))
            : USUAL_PORT);
  }

  static Optional<Listener> exactly(String address) {
    return Optional.of(nearest(address)).filter(listener -> listener.address().equals(address));
  }

  String address() {
    return host + ":" + port;
  }

  boolean onEveryInterface() {
    return host.equals(ANY_HOST) || host.equals("[::]");
  }

  String url(String path) {
    return "http://%s:%d%s".formatted(onEveryInterface() ? "127.0.0.1" : host, port, path);
  }
}
