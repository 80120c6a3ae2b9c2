package dev.tandemgraph.cli.kubeconfig;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.federation.connectors.net.ClientCertificate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import okhttp3.Credentials;
import org.jspecify.annotations.Nullable;

/** What a user presents to the API server, until it expires. */
record Login(
    @Nullable String authorization, @Nullable ClientCertificate certificate, Instant expires) {
  static final Login NONE = new Login(null, null, Instant.MAX);

  /** As kubectl does, this runs a plugin only for a user who has nothing else. */
  static Login of(Entry user, Entry cluster) {
    String authorization =
        token(user).map(token -> bearer(user, token)).or(() -> basic(user)).orElse(null);
    ClientCertificate certificate =
        user.content("client-certificate")
            .map(pem -> certificate(user, pem, user.content("client-key").orElse("")))
            .orElse(null);
    if (authorization == null && certificate == null && user.fields().hasNonNull("exec")) {
      return new ExecPlugin(user, cluster).run();
    }
    // Whatever keeps a token in a file replaces it there before it runs out.
    return new Login(
        authorization,
        certificate,
        user.path("tokenFile").isPresent() ? Instant.now().plusSeconds(60) : Instant.MAX);
  }

  private static Optional<String> token(Entry user) {
    Optional<String> inline = user.text("token");
    try {
      return user.path("tokenFile").map(TextFiles::read).or(() -> inline);
    } catch (CommandException e) {
      return Optional.of(inline.orElseThrow(() -> user.mistake(e.getMessage())));
    }
  }

  private static Optional<String> basic(Entry user) {
    return user.text("username")
        .map(
            name ->
                Credentials.basic(name, user.text("password").orElse(""), StandardCharsets.UTF_8));
  }

  static String bearer(Entry user, String token) {
    if (!token.strip().matches("[ -~]+")) {
      throw user.mistake("the token is empty, or has characters that a header cannot carry");
    }
    return "Bearer " + token.strip();
  }

  static ClientCertificate certificate(Entry user, String certificatePem, String keyPem) {
    try {
      return ClientCertificate.parse(certificatePem, keyPem);
    } catch (IOException e) {
      throw user.mistake(e.getMessage());
    }
  }

  @Override
  public String toString() {
    return "Login[hidden]";
  }
}
