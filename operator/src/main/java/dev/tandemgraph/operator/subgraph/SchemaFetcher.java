package dev.tandemgraph.operator.subgraph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.ServiceNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Asks a subgraph for its schema, in the background. */
public final class SchemaFetcher {
  /** How often a subgraph that runs elsewhere is asked again. */
  public static final Duration POLL = Duration.ofSeconds(30);

  public static final Duration RETRY = Duration.ofSeconds(3);
  public static final String FAILED = "SchemaUnavailable";

  public static final String ASKING = "AskingForSchema";
  private static final String QUERY = "{\"query\":\"{ _service { sdl } }\"}";
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int MAX_QUOTED = 300;

  private final Outbound outbound;
  private final Background<String, String> jobs;

  public SchemaFetcher(Outbound outbound, Background<String, String> jobs) {
    this.outbound = outbound;
    this.jobs = jobs;
  }

  Optional<Outcome<String>> askUrl(Key subgraph, String url) {
    return jobs.get(
        subgraph,
        url,
        SchemaFetcher::maxAge,
        () ->
            sdlOf(
                ServiceNames.call(
                    url,
                    subgraph.namespace(),
                    address -> outbound.postJson(address, QUERY, TIMEOUT, SchemaText.MAX_BYTES))));
  }

  public Optional<Outcome<String>> askPod(Key subgraph, String revision, URI pod) {
    return jobs.get(
        subgraph,
        revision,
        SchemaFetcher::maxAge,
        () -> sdlOf(outbound.postJsonToPod(pod, QUERY, TIMEOUT, SchemaText.MAX_BYTES)));
  }

  public void forget(Key subgraph) {
    jobs.forget(subgraph);
  }

  /** What to report while there is no schema. */
  public static Health healthOf(Optional<Outcome<String>> asked, String whom) {
    return asked
        .map(
            outcome ->
                Health.reconciling(
                    FAILED,
                    "Tandem could not get { _service { sdl } } from %s, and will try again: %s Enable that field, or give the schema in spec.schema."
                        .formatted(whom, sentence(String.valueOf(outcome.failure())))))
        .orElseGet(
            () ->
                Health.reconciling(ASKING, "Tandem is asking %s for the schema.".formatted(whom)));
  }

  static String sdlOf(String answer) throws IOException {
    JsonNode json;
    try {
      json = Json.read(answer, JsonNode.class);
    } catch (UncheckedIOException e) {
      throw new IOException("the answer is not JSON", e);
    }
    JsonNode sdl = json.at("/data/_service/sdl");
    if (!sdl.isTextual()) {
      String error = json.at("/errors/0/message").asText("no error either");
      throw new IOException(
          "the answer has no schema ("
              + error.substring(0, Math.min(error.length(), MAX_QUOTED))
              + ")");
    }
    return SchemaText.normalise(sdl.textValue());
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  private static Duration maxAge(Outcome<String> outcome) {
    return outcome.failure() == null ? POLL : RETRY;
  }
}
