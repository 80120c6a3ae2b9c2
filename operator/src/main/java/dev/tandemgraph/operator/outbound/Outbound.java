package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.federation.connectors.net.GuardedClient;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.federation.connectors.net.Tls;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLException;
import org.eclipse.jetty.client.CompletableResponseListener;
import org.eclipse.jetty.client.HttpResponseException;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.client.StringRequestContent;
import org.eclipse.jetty.http.HttpMethod;

/**
 * The operator's HTTP client. A timeout covers the whole exchange, an answer has a size limit, and
 * redirects are not followed. Errors name the host only, because a URL's path can be a secret.
 */
public final class Outbound implements AutoCloseable {
  private static final String JSON = "application/json";

  private final HostPolicy policy;
  private final Network network;
  private final GuardedClient toUserUrls;
  private final GuardedClient toPods;

  /** An answer with any status. */
  public record Reply(int status, String body) {
    public boolean ok() {
      return status / 100 == 2;
    }

    /** The body as JSON, or a missing node if it is something else. */
    public JsonNode json() {
      try {
        return Json.read(body, JsonNode.class);
      } catch (UncheckedIOException e) {
        return MissingNode.getInstance();
      }
    }
  }

  /** What to post to an address that a user gave. */
  public record Post(URI url, String contentType, String body, Credentials credentials) {
    public static Post json(URI url, String body, Credentials credentials) {
      return new Post(url, JSON, body, credentials);
    }
  }

  /** Takes {@link HostPolicy} patterns for the addresses that users give; none allows any. */
  public Outbound(List<String> allowedHosts, Network network) {
    this.network = network;
    policy = HostPolicy.allowing(allowedHosts);
    toUserUrls = HttpClients.start(policy, network);
    toPods = HttpClients.start(HostPolicy.allowing(List.of()), Network.DIRECT);
  }

  /** Parses an address that a user gave, without repeating it in the error. */
  public static URI url(String text) throws IOException {
    try {
      return new URI(text.strip());
    } catch (URISyntaxException e) {
      throw new IOException("the address is not a URL: " + e.getReason());
    }
  }

  /** Posts to an address that a user gave, and returns the body of a 2xx answer. */
  public String postJson(URI url, String body, Duration timeout, int maxBytes) throws IOException {
    return bodyOf(url, post(Post.json(url, body, Credentials.NONE), timeout, maxBytes));
  }

  /** Posts to an address that the operator found itself, and returns the body of a 2xx answer. */
  public String postJsonToPod(URI url, String body, Duration timeout, int maxBytes)
      throws IOException {
    return bodyOf(url, post(toPods, Post.json(url, body, Credentials.NONE), timeout, maxBytes));
  }

  /** Posts JSON, with further headers, to an address that the operator found itself. */
  public CompletableFuture<Reply> postToPod(
      URI url,
      List<Map.Entry<String, String>> headers,
      String body,
      Duration timeout,
      int maxBytes) {
    return send(
        toPods,
        url,
        request ->
            request
                .method("POST")
                .headers(
                    fields -> {
                      // So that one which the client sets itself, such as User-Agent, is replaced.
                      headers.forEach(header -> fields.remove(header.getKey()));
                      headers.forEach(header -> fields.add(header.getKey(), header.getValue()));
                    })
                .body(new StringRequestContent(JSON, body, UTF_8)),
        timeout,
        maxBytes);
  }

  /** Whether a request failed before any of it was sent. */
  public static boolean neverConnected(Throwable failure) {
    Throwable cause = failure.getCause();
    // Only connecting times out with this class; a request's own limit is a TimeoutException.
    return cause instanceof ConnectException
        || cause instanceof NoRouteToHostException
        || cause instanceof SocketTimeoutException;
  }

  /** Gets the body of a 2xx answer from an address that the operator found itself. */
  public CompletableFuture<String> getFromPod(URI url, Duration timeout, int maxBytes) {
    return getReplyFromPod(url, timeout, maxBytes)
        .thenCompose(
            reply ->
                reply.ok()
                    ? CompletableFuture.completedFuture(reply.body())
                    : CompletableFuture.failedFuture(refusal(url, reply)));
  }

  /** Gets an answer with any status from an address that the operator found itself. */
  public CompletableFuture<Reply> getReplyFromPod(URI url, Duration timeout, int maxBytes) {
    return send(toPods, url, request -> request, timeout, maxBytes);
  }

  /** Posts to an address that a user gave. */
  public Reply post(Post post, Duration timeout, int maxBytes) throws IOException {
    Tls tls = post.credentials().tls();
    if (tls == null) {
      return post(toUserUrls, post, timeout, maxBytes);
    }
    // TLS belongs to a client, and no connection made under one Secret may serve another.
    GuardedClient client = HttpClients.start(policy, new Network(network.proxies(), tls));
    try {
      return post(client, post, timeout, maxBytes);
    } finally {
      HttpClients.stop(client);
    }
  }

  private static Reply post(GuardedClient client, Post post, Duration timeout, int maxBytes)
      throws IOException {
    return await(
        client,
        post.url(),
        request ->
            request
                .method("POST")
                .headers(
                    headers -> headers.put("Authorization", post.credentials().authorization()))
                .body(new StringRequestContent(post.contentType(), post.body(), UTF_8)),
        timeout,
        maxBytes);
  }

  /** The cluster of a kubeconfig that a user gave. The timeout is for each request. */
  public RemoteCluster cluster(String kubeconfig, Duration timeout) throws IOException {
    return new RemoteCluster(Kubeconfig.parse(kubeconfig), policy, network.proxies(), timeout);
  }

  static Reply await(
      GuardedClient client, URI url, UnaryOperator<Request> fill, Duration timeout, int maxBytes)
      throws IOException {
    try {
      return send(client, url, fill, timeout, maxBytes).get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + host(url));
    }
  }

  @Override
  public void close() {
    HttpClients.stop(toUserUrls);
    HttpClients.stop(toPods);
  }

  private static CompletableFuture<Reply> send(
      GuardedClient client, URI url, UnaryOperator<Request> fill, Duration timeout, int maxBytes) {
    boolean http =
        "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
    if (!http || url.getHost() == null || url.getUserInfo() != null || url.getPort() > 65_535) {
      return CompletableFuture.failedFuture(
          new IOException(
              "the address must be an http or https URL with a host, and no user name"));
    }
    long began = System.nanoTime();
    return client
        .newRequest(url)
        .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
        .thenCompose(
            request -> {
              long millis = Math.max(1, timeout.minusNanos(System.nanoTime() - began).toMillis());
              request
                  .timeout(millis, TimeUnit.MILLISECONDS)
                  .idleTimeout(2 * millis, TimeUnit.MILLISECONDS);
              return new CompletableResponseListener(fill.apply(request), maxBytes).send();
            })
        .thenApply(
            response ->
                new Reply(
                    response.getStatus(),
                    new String(response.getContent(), UTF_8).replaceFirst("^\\uFEFF", "")))
        .exceptionallyCompose(
            failure ->
                CompletableFuture.failedFuture(explain(failure, host(url), timeout, maxBytes)));
  }

  private static IOException explain(
      Throwable failure, String host, Duration timeout, int maxBytes) {
    Throwable cause =
        failure instanceof CompletionException
            ? requireNonNullElse(failure.getCause(), failure)
            : failure;
    String detail = String.valueOf(cause.getMessage());
    String message;
    if (cause instanceof HostPolicy.RefusedException) {
      message = detail;
    } else if (cause instanceof TimeoutException) {
      message = "%s did not answer within %s".formatted(host, Durations.format(timeout));
    } else if (cause instanceof UnknownHostException) {
      message = host + " is not a known host";
    } else if (cause instanceof SSLException) {
      message = "TLS with %s failed: %s".formatted(host, detail);
    } else if (cause instanceof SocketException || cause instanceof SocketTimeoutException) {
      message = "could not reach %s: %s".formatted(host, detail);
    } else if (cause instanceof HttpResponseException tunnel
        && HttpMethod.CONNECT.is(tunnel.getResponse().getRequest().getMethod())) {
      message =
          "the proxy refused to connect to %s, with HTTP status %d"
              .formatted(host, tunnel.getResponse().getStatus());
    } else if (detail.contains("capacity")) {
      message = "%s answered with more than %d bytes".formatted(host, maxBytes);
    } else {
      // Jetty's own text here can hold the path, and bytes of the answer.
      message = host + " closed the connection or did not speak HTTP";
    }
    return new IOException(message, cause);
  }

  private static String bodyOf(URI url, Reply reply) throws IOException {
    if (!reply.ok()) {
      throw refusal(url, reply);
    }
    return reply.body();
  }

  private static IOException refusal(URI url, Reply reply) {
    return new IOException(
        "%s answered with HTTP status %d%s"
            .formatted(
                host(url),
                reply.status(),
                reply.status() / 100 == 3 ? "; redirects are not followed" : ""));
  }

  private static String host(URI url) {
    return url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
  }
}
