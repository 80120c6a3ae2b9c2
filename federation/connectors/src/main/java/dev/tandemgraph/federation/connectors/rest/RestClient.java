package dev.tandemgraph.federation.connectors.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.federation.connectors.net.GuardedClient;
import dev.tandemgraph.federation.connectors.net.Network;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.client.BytesRequestContent;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.util.component.ContainerLifeCycle;

/** Sends requests. It keeps no cookies, follows no redirects and repeats nothing. */
public final class RestClient extends ContainerLifeCycle {
  private static final int MAX_CONNECTIONS_PER_HOST = 256;
  private static final int MAX_WAITING_PER_HOST = 10_000;
  private static final int MAX_HEAD_BYTES = 64 * 1024;

  private final GuardedClient client;

  public RestClient(HostPolicy policy, Network network) {
    client = new GuardedClient(policy, network, RestClient::configure);
    addBean(client);
  }

  private static void configure(HttpClient client) {
    client.setUserAgentField(new HttpField(HttpHeader.USER_AGENT, "tandem-connectors"));
    client.setDefaultRequestContentType(null);
    client.setMaxConnectionsPerDestination(MAX_CONNECTIONS_PER_HOST);
    client.setMaxRequestsQueuedPerDestination(MAX_WAITING_PER_HOST);
    client.setMaxRequestHeadersSize(MAX_HEAD_BYTES);
    client.setMaxResponseHeadersSize(MAX_HEAD_BYTES);
  }

  public Executor executor() {
    return client.executor();
  }

  /** The result fails with a {@link CallException} if there is no response. */
  public CompletableFuture<RestResponse> send(RestRequest request, CallLimits limits) {
    CompletableFuture<Request> routed;
    try {
      routed = client.newRequest(URI.create(request.url()));
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(ResponseReader.explain(e));
    }
    return routed
        .orTimeout(limits.millisLeft(), MILLISECONDS)
        .exceptionallyCompose(
            failure -> CompletableFuture.failedFuture(ResponseReader.explain(failure)))
        .thenCompose(blank -> send(blank, request, limits));
  }

  private static CompletableFuture<RestResponse> send(
      Request blank, RestRequest request, CallLimits limits) {
    long millis = limits.millisLeft();
    if (millis <= 0) {
      return CompletableFuture.failedFuture(ResponseReader.explain(new TimeoutException()));
    }
    var reader = new ResponseReader(limits);
    try {
      prepare(blank, request)
          .timeout(millis, MILLISECONDS)
          .idleTimeout(millis, MILLISECONDS)
          .send(reader);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(ResponseReader.explain(e));
    }
    return reader.outcome();
  }

  private static Request prepare(Request blank, RestRequest request) {
    Request prepared = blank.method(request.method());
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
}
