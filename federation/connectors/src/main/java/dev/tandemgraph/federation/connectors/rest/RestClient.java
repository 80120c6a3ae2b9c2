package dev.tandemgraph.federation.connectors.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.tandemgraph.federation.connectors.HostPolicy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.client.BytesRequestContent;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.ProxyAuthenticationProtocolHandler;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.client.WWWAuthenticationProtocolHandler;
import org.eclipse.jetty.http.HttpCookieStore;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.util.Promise;
import org.eclipse.jetty.util.component.ContainerLifeCycle;

/** Sends requests. It keeps no cookies, follows no redirects and repeats nothing. */
public final class RestClient extends ContainerLifeCycle {
  private static final int MAX_CONNECTIONS_PER_HOST = 256;
  private static final int MAX_WAITING_PER_HOST = 10_000;
  private static final int MAX_HEAD_BYTES = 64 * 1024;

  /** Servers close idle connections after as little as 5 s; a request sent just then is lost. */
  private static final long IDLE_MILLIS = 4_000;

  private final HttpClient client = new HttpClient();
  private final HostPolicy policy;

  public RestClient(HostPolicy policy) {
    this.policy = policy;
    client.setFollowRedirects(false);
    client.setHttpCookieStore(new HttpCookieStore.Empty());
    client.setUserAgentField(new HttpField(HttpHeader.USER_AGENT, "tandem-connectors"));
    client.setDefaultRequestContentType(null);
    client.setMaxConnectionsPerDestination(MAX_CONNECTIONS_PER_HOST);
    client.setMaxRequestsQueuedPerDestination(MAX_WAITING_PER_HOST);
    client.setMaxRequestHeadersSize(MAX_HEAD_BYTES);
    client.setMaxResponseHeadersSize(MAX_HEAD_BYTES);
    client.setIdleTimeout(IDLE_MILLIS);
    client.setSocketAddressResolver(
        (host, port, context, promise) -> executor().execute(() -> resolve(host, port, promise)));
    addBean(client);
  }

  @Override
  protected void doStart() throws Exception {
    super.doStart();
    // They would turn a 401 without a challenge into a protocol error.
    client.getProtocolHandlers().remove(WWWAuthenticationProtocolHandler.NAME);
    client.getProtocolHandlers().remove(ProxyAuthenticationProtocolHandler.NAME);
  }

  public Executor executor() {
    return client.getExecutor();
  }

  /** The result fails with a {@link CallException} if there is no response. */
  public CompletableFuture<RestResponse> send(RestRequest request, CallLimits limits) {
    long millis = limits.millisLeft();
    if (millis <= 0) {
      return CompletableFuture.failedFuture(ResponseReader.explain(new TimeoutException()));
    }
    var reader = new ResponseReader(limits);
    try {
      prepare(request).timeout(millis, MILLISECONDS).idleTimeout(millis, MILLISECONDS).send(reader);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(ResponseReader.explain(e));
    }
    return reader.outcome();
  }

  private Request prepare(RestRequest request) {
    Request prepared = client.newRequest(URI.create(request.url())).method(request.method());
    prepared.headers(
        fields ->
            request
                .headers()
                .forEach(
                    (name, values) -> {
                      fields.remove(name);
                      values.forEach(value -> fields.add(name, value));
                    }));
    String body = request.body();
    return body == null ? prepared : prepared.body(new BytesRequestContent(body.getBytes(UTF_8)));
  }

  /** The client connects to the very addresses that the policy has seen. */
  private void resolve(String host, int port, Promise<List<InetSocketAddress>> promise) {
    try {
      promise.succeeded(
          policy.resolve(host).stream().map(it -> new InetSocketAddress(it, port)).toList());
    } catch (IOException e) {
      promise.failed(e);
    }
  }
}
