package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tandemgraph.federation.connectors.net.ProxyServer;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a user's kubeconfig says, and nothing from the operator's own files or environment. No error
 * quotes it.
 *
 * @param serverName the name that the server's certificate has, if that is not its host
 */
record Kubeconfig(
    URI server,
    @Nullable ProxyServer proxy,
    @Nullable String serverName,
    boolean insecure,
    Credentials credentials) {

  private static final Map<String, String> REFUSED =
      new TreeMap<>(
          Map.of(
              "exec", "would run a command; use a service account's token",
              "auth-provider", "would run a plugin; use a service account's token",
              "tokenFile", "would read a file; use token",
              "client-certificate", "would read a file; use client-certificate-data",
              "client-key", "would read a file; use client-key-data",
              "certificate-authority", "would read a file; use certificate-authority-data",
              "as", "is not supported; use the credentials of that user"));

  /** By the entry of a Secret that holds the same. */
  private static final Map<String, String> PEM_FIELDS =
      Map.of(
          "ca.crt",
          "certificate-authority-data",
          "tls.crt",
          "client-certificate-data",
          "tls.key",
          "client-key-data");

  static Kubeconfig parse(String text) throws IOException {
    JsonNode file = yaml(text);
    for (String kind : List.of("cluster", "user")) {
      for (JsonNode entry : file.path(kind + "s")) {
        for (var refused : REFUSED.entrySet()) {
          JsonNode value = entry.path(kind).path(refused.getKey());
          if (value.isContainerNode() || textOf(value) != null) {
            throw new IOException("its %s %s".formatted(refused.getKey(), refused.getValue()));
          }
        }
      }
    }
    JsonNode context = entry(file, "context", textOf(file.path("current-context")));
    JsonNode cluster = entry(file, "cluster", textOf(context.path("cluster")));
    String userName = textOf(context.path("user"));
    JsonNode user = userName == null ? MissingNode.getInstance() : entry(file, "user", userName);
    URI server = url(cluster, "server");
    if (server == null
        || server.getUserInfo() != null
        || server.getQuery() != null
        || server.getFragment() != null) {
      throw new IOException("its server must be a URL without a user name or a query");
    }
    String proxy = textOf(cluster.path("proxy-url"));
    return new Kubeconfig(
        server,
        proxy == null ? null : ProxyServer.parse("its proxy-url", proxy),
        textOf(cluster.path("tls-server-name")),
        cluster.path("insecure-skip-tls-verify").asBoolean(),
        credentials(cluster, user));
  }

  private static JsonNode yaml(String text) throws IOException {
    try {
      return requireNonNullElse(
          new KubernetesSerialization().unmarshal(text, JsonNode.class), MissingNode.getInstance());
    } catch (RuntimeException | StackOverflowError e) {
      // Without the cause, which quotes the text.
      throw new IOException("it is not one YAML or JSON document");
    }
  }

  /** The entry of that name or, without a name, the only one. */
  private static JsonNode entry(JsonNode file, String kind, @Nullable String name)
      throws IOException {
    JsonNode entries = file.path(kind + "s");
    for (JsonNode entry : entries) {
      if (name == null ? entries.size() == 1 : name.equals(entry.path("name").asText())) {
        return entry.path(kind);
      }
    }
    throw new IOException("it has no current " + kind);
  }

  private static @Nullable URI url(JsonNode cluster, String field) throws IOException {
    String text = textOf(cluster.path(field));
    if (text == null) {
      return null;
    }
    URI url = Outbound.url(text);
    if (!String.valueOf(url.getScheme()).matches("https?")
        || url.getHost() == null
        || url.getPort() > 65_535) {
      throw new IOException("its %s must be an http or https URL with a host".formatted(field));
    }
    return url;
  }

  private static Credentials credentials(JsonNode cluster, JsonNode user) throws IOException {
    var entries = new HashMap<String, String>();
    for (String field : List.of("token", "username", "password")) {
      Optional.ofNullable(textOf(user.path(field))).ifPresent(value -> entries.put(field, value));
    }
    for (var field : PEM_FIELDS.entrySet()) {
      Optional.ofNullable(
              decoded(field.getKey().equals("ca.crt") ? cluster : user, field.getValue()))
          .ifPresent(pem -> entries.put(field.getKey(), pem));
    }
    try {
      return entries.isEmpty() ? Credentials.NONE : Credentials.of(entries);
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      for (var field : PEM_FIELDS.entrySet()) {
        message = message.replace(field.getKey(), field.getValue());
      }
      throw new IOException(message);
    }
  }

  private static @Nullable String decoded(JsonNode parent, String field) throws IOException {
    String text = textOf(parent.path(field));
    try {
      return text == null ? null : new String(Base64.getMimeDecoder().decode(text), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new IOException("its %s is not base64".formatted(field));
    }
  }

  private static @Nullable String textOf(JsonNode value) {
    return value.isNull() || value.asText().isBlank() ? null : value.asText().strip();
  }

  @Override
  public String toString() {
    return "Kubeconfig[hidden]";
  }
}
