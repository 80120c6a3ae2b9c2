package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** Collects the results of one subscription, on a connection of its own. */
final class Subscriber {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<JsonNode> results = new CopyOnWriteArrayList<>();
  private volatile boolean closed;

  private Subscriber() {}

  static Subscriber overEventStream(URI url, String subscription) {
    var subscriber = new Subscriber();
    var request =
        HttpRequest.newBuilder(url)
            .headers("Content-Type", "application/json", "Accept", "text/event-stream")
            .POST(HttpRequest.BodyPublishers.ofString(payload(subscription)));
    var response =
        Unchecked.get(
            () ->
                subscriber.http.send(
                    request.timeout(Duration.ofMinutes(1)).build(),
                    HttpResponse.BodyHandlers.ofLines()));
    assertThat(response.statusCode()).isEqualTo(200);
    var events =
        response
            .body()
            .filter(line -> line.startsWith("data: {"))
            .map(line -> Json.parse(line.substring("data:".length())));
    new Thread(
            () -> {
              try {
                events.forEach(subscriber.results::add);
              } finally {
                subscriber.closed = true;
              }
            })
        .start();
    return subscriber;
  }

  static Subscriber overWebSocket(URI url, String subscription) {
    var subscriber = new Subscriber();
    var protocol = subscriber.new Protocol(subscription);
    subscriber
        .http
        .newWebSocketBuilder()
        .subprotocols("graphql-transport-ws")
        .buildAsync(URI.create(url.toString().replaceFirst("^http", "ws")), protocol)
        .thenCompose(socket -> socket.sendText("{\"type\": \"connection_init\"}", true))
        // Not from the listener: the answer can come while this send is pending, and a second would
        // then be refused.
        .thenCompose(
            socket -> protocol.acknowledged.thenCompose(unused -> protocol.subscribe(socket)))
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
    return subscriber;
  }

  List<JsonNode> results() {
    return List.copyOf(results);
  }

  boolean closed() {
    return closed;
  }

  private static String payload(String subscription) {
    return Json.MAPPER.createObjectNode().put("query", subscription).toString();
  }

  private final class Protocol implements WebSocket.Listener {
    private final String subscription;
    private final StringBuilder text = new StringBuilder();
    private final CompletableFuture<Boolean> acknowledged = new CompletableFuture<>();

    Protocol(String subscription) {
      this.subscription = subscription;
    }

    CompletableFuture<WebSocket> subscribe(WebSocket socket) {
      return socket.sendText(
          "{\"id\": \"1\", \"type\": \"subscribe\", \"payload\": %s}"
              .formatted(payload(subscription)),
          true);
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
      closed = true;
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
      closed = true;
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      socket.request(1);
      text.append(part);
      if (last) {
        var message = Json.parse(text.toString());
        text.setLength(0);
        switch (message.path("type").asText()) {
          case "connection_ack" -> acknowledged.complete(true);
          case "next" -> results.add(message.path("payload"));
          case "error" ->
              results.add(Json.MAPPER.createObjectNode().set("errors", message.path("payload")));
          default -> {}
        }
      }
      return CompletableFuture.completedFuture(null);
    }
  }
}
