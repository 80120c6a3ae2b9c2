package dev.tandemgraph.cli.compose;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/**
 * Asks a subgraph for its schema. Messages point at {@code origin}, the place that names the URL,
 * and repeat neither the URL nor a header's value, because both can hold secrets.
 */
record RunningSubgraph(String url, Map<String, String> headers, YamlValue origin) {

  private static final int TIMEOUT_SECONDS = 30;
  private static final String QUERY = "{\"query\":\"query SubgraphSchema { _service { sdl } }\"}";

  private record Answer(int status, String body) {}

  SourceText schema() {
    var request = request();
    var answer = await(request);
    var json = parse(answer.body());
    var sdl = json.at("/data/_service/sdl");
    if (sdl.isTextual()) {
      return new SourceText("(fetched from " + request.uri().getHost() + ")", sdl.asText());
    }
    var error = json.at("/errors/0/message");
    throw failure(
        "it answered HTTP %d %s. Check that this is the GraphQL endpoint of a federation subgraph."
            .formatted(
                answer.status(),
                error.isTextual() ? "with the error " + error : "without `_service { sdl }`"));
  }

  private HttpRequest request() {
    HttpRequest.Builder request;
    try {
      request = HttpRequest.newBuilder(URI.create(url));
    } catch (IllegalArgumentException e) {
      throw origin.mistake("must be an http:// or https:// URL");
    }
    request.header("Content-Type", "application/json").header("Accept", "application/json");
    for (var header : headers.entrySet()) {
      try {
        request.setHeader(header.getKey(), header.getValue());
      } catch (IllegalArgumentException e) {
        throw failure("the header " + header.getKey() + " is reserved, or not valid in HTTP");
      }
    }
    return request.POST(BodyPublishers.ofString(QUERY)).build();
  }

  /** The client's own timeout ends at the response headers; this one covers the body too. */
  private Answer await(HttpRequest request) {
    var exchange = new FutureTask<>(() -> send(request));
    var thread = new Thread(exchange, "schema-fetch");
    thread.setDaemon(true);
    thread.start();
    try {
      return exchange.get(TIMEOUT_SECONDS, SECONDS);
    } catch (TimeoutException e) {
      exchange.cancel(true);
      throw failure("no answer within " + TIMEOUT_SECONDS + " seconds");
    } catch (ExecutionException e) {
      var cause = requireNonNullElse(e.getCause(), e);
      throw failure(
          cause instanceof ConnectException
              ? "cannot connect to " + request.uri().getHost() + ". Is the subgraph running?"
              : requireNonNullElse(cause.getMessage(), cause.toString()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("interrupted");
    }
  }

  private static Answer send(HttpRequest request) throws IOException, InterruptedException {
    var client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    var response = client.send(request, BodyHandlers.ofInputStream());
    try (var body = response.body()) {
      return new Answer(response.statusCode(), TextFiles.read(body, "the answer"));
    }
  }

  private static JsonNode parse(String body) {
    try {
      return new ObjectMapper().readTree(body);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  private CommandException failure(String reason) {
    return origin.mistake("gave no schema: " + reason);
  }
}
