package dev.tandemgraph.federation.connectors.net;

import java.io.IOException;
import java.util.Map;

/** What a process's environment says about its outgoing calls. */
public record Network(Proxies proxies, Tls tls) {
  public static final Network DIRECT = new Network(Proxies.NONE, Tls.DEFAULT);

  /** An error names the variable that is wrong. */
  public static Network of(Map<String, String> environment) throws IOException {
    return new Network(Proxies.of(environment), Tls.of(environment));
  }
}
