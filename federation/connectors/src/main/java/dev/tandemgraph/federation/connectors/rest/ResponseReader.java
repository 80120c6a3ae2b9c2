package dev.tandemgraph.federation.connectors.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.federation.connectors.mapping.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.client.Response;
import org.eclipse.jetty.client.Result;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.util.BufferUtil;

/** Collects one response, counting its bytes after decompression. */
final class ResponseReader implements Response.Listener {
  private final CallLimits limits;
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private final CompletableFuture<RestResponse> outcome = new CompletableFuture<>();

  ResponseReader(CallLimits limits) {
    this.limits = limits;
  }

  CompletableFuture<RestResponse> outcome() {
    return outcome;
  }

  @Override
  public void onContent(Response response, ByteBuffer bytes) {
    if (limits.take(bytes.remaining())) {
      content.writeBytes(BufferUtil.toArray(bytes));
    } else {
      var unused =
          response.abort(
              new CallException("The responses exceed " + CallLimits.MEBIBYTES + " MiB together"));
    }
  }

  @Override
  public void onComplete(Result result) {
    if (result.getResponseFailure() != null) {
      outcome.completeExceptionally(explain(result.getFailure()));
      return;
    }
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (HttpField field : result.getResponse().getHeaders()) {
      headers
          .computeIfAbsent(field.getLowerCaseName(), it -> new ArrayList<>())
          .add(field.getValue());
    }
    String type = headers.getOrDefault("content-type", List.of("")).get(0);
    outcome.complete(new RestResponse(result.getResponse().getStatus(), headers, body(type)));
  }

  /** Many APIs mislabel their JSON, so the content type matters only for what is not JSON. */
  private JsonNode body(String type) {
    try {
      JsonNode body = Json.EXACT.readTree(content.toByteArray());
      return body.isMissingNode() ? Json.NULL : body;
    } catch (IOException | NumberFormatException e) {
      return type.toLowerCase(Locale.ROOT).startsWith("text/plain")
          ? TextNode.valueOf(content.toString(UTF_8))
          : Json.MISSING;
    }
  }

  static CallException explain(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    if (failure instanceof CallException known) {
      return known;
    }
    if (failure instanceof HostPolicy.RefusedException) {
      return new CallException("The API's host is not allowed", failure);
    }
    return new CallException(
        failure instanceof TimeoutException ? "Request timed out" : "The API did not answer",
        failure);
  }
}
