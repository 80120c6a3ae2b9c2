package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.federation.connectors.net.ClientCertificate;
import dev.tandemgraph.federation.connectors.net.Pem;
import dev.tandemgraph.federation.connectors.net.Tls;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a request presents and trusts. Any TLS settings take the place of the operator's own. */
public record Credentials(@Nullable String authorization, @Nullable Tls tls) {
  public static final Credentials NONE = new Credentials(null, null);

  /** Reads the entries token, username, password, ca.crt, tls.crt and tls.key. */
  static Credentials of(Map<String, String> entries) throws IOException {
    var credentials = new Credentials(authorization(entries), tls(entries));
    if (credentials.equals(NONE)) {
      throw new IOException("it has none of token, username, ca.crt and tls.crt");
    }
    return credentials;
  }

  private static @Nullable String authorization(Map<String, String> entries) throws IOException {
    String token = entries.get("token");
    String username = entries.get("username");
    if (token != null && username != null) {
      throw new IOException("it has both token and username; keep one");
    }
    if (token != null) {
      if (!token.matches("[!-~]+")) {
        throw new IOException("its token is empty, or has characters that a header cannot carry");
      }
      return "Bearer " + token;
    }
    if (username == null) {
      return null;
    }
    String pair = username + ":" + entries.getOrDefault("password", "");
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  private static @Nullable Tls tls(Map<String, String> entries) throws IOException {
    String authorities = entries.get("ca.crt");
    String chain = entries.get("tls.crt");
    String key = entries.get("tls.key");
    if ((chain == null) != (key == null)) {
      throw new IOException("it has only one of tls.crt and tls.key");
    }
    Optional<ClientCertificate> certificate =
        chain == null || key == null
            ? Optional.empty()
            : Optional.of(ClientCertificate.parse(chain, key));
    return authorities == null && chain == null
        ? null
        : new Tls(
            authorities == null ? List.of() : Pem.certificates("its ca.crt", authorities),
            () -> certificate);
  }

  @Override
  public String toString() {
    return "Credentials[hidden]";
  }
}
