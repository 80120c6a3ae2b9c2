package dev.tandemgraph.cli.kubeconfig;

import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.connectors.net.ClientCertificate;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import okhttp3.Headers;
import okhttp3.Interceptor;
import okhttp3.Response;

/** Says on each request who asks, and logs in again once a login has expired or was refused. */
final class Authentication implements Interceptor {
  private final Supplier<Login> source;
  private final Headers impersonation;
  private final Runnable onNewCertificate;
  private volatile Login login;

  /** Logs in at once, since a plugin may wait for a person for longer than a request may take. */
  Authentication(Entry user, Supplier<Login> source, Runnable onNewCertificate) {
    this.source = source;
    this.onNewCertificate = onNewCertificate;
    impersonation = impersonation(user);
    login = source.get();
  }

  Optional<ClientCertificate> certificate() {
    return Optional.ofNullable(login.certificate());
  }

  @Override
  public Response intercept(Chain chain) throws IOException {
    Login used = login;
    if (used.expires().isBefore(Instant.now())) {
      used = renew(used);
    }
    Response response = send(chain, used);
    if (response.code() != HTTP_UNAUTHORIZED) {
      return response;
    }
    response.close();
    return send(chain, renew(used));
  }

  private Response send(Chain chain, Login as) throws IOException {
    Headers.Builder headers = chain.request().headers().newBuilder().addAll(impersonation);
    if (as.authorization() != null) {
      headers.set("Authorization", as.authorization());
    }
    return chain.proceed(chain.request().newBuilder().headers(headers.build()).build());
  }

  private synchronized Login renew(Login used) throws IOException {
    if (login.equals(used)) {
      try {
        login = source.get();
      } catch (CommandException e) {
        throw new IOException(e.getMessage());
      }
      if (!Objects.equals(login.certificate(), used.certificate())) {
        onNewCertificate.run();
      }
    }
    return login;
  }

  private static Headers impersonation(Entry user) {
    var headers = new Headers.Builder();
    user.text("as").ifPresent(name -> add(headers, user, "User", name));
    user.text("as-uid").ifPresent(uid -> add(headers, user, "Uid", uid));
    user.fields().path("as-groups").forEach(group -> add(headers, user, "Group", group.asText()));
    for (var extra : user.fields().path("as-user-extra").properties()) {
      String key = URLEncoder.encode(extra.getKey(), UTF_8).replace("+", "%20");
      extra.getValue().forEach(value -> add(headers, user, "Extra-" + key, value.asText()));
    }
    return headers.build();
  }

  private static void add(Headers.Builder headers, Entry user, String name, String value) {
    if (value.chars().anyMatch(Character::isISOControl)) {
      throw user.mistake("a name to impersonate has characters that a header cannot carry");
    }
    headers.addUnsafeNonAscii("Impersonate-" + name, value);
  }
}
