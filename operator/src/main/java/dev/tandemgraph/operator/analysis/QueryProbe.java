package dev.tandemgraph.operator.analysis;

import static dev.tandemgraph.operator.analysis.Finding.number;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.analysis.MetricQuery;
import dev.tandemgraph.api.analysis.Prometheus;
import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Is a PromQL query's result in range? No data is never taken for yes. */
final class QueryProbe implements Probe {
  private static final int MAX_REPLY_BYTES = 1024 * 1024;

  private final MetricQuery query;
  private final Prometheus server;
  private final Outbound outbound;
  private final Secrets secrets;
  private int failuresInARow;

  QueryProbe(MetricQuery query, Prometheus server, Outbound outbound, Secrets secrets) {
    this.query = query;
    this.server = server;
    this.outbound = outbound;
    this.secrets = secrets;
  }

  @Override
  public Duration interval() {
    return query.interval();
  }

  @Override
  public Finding unanswered(String why) {
    return new Finding(
        Reason.WAITING_FOR_QUERY,
        "Query %s has no result: %s.".formatted(query.name(), why),
        new Reading(
            "query",
            query.name(),
            null,
            null,
            query.max() == null ? query.min() : query.max(),
            false));
  }

  @Override
  public Finding ask(StepUnderTest step) throws IOException {
    var post =
        new Outbound.Post(
            Outbound.url(server.url().replaceAll("/+$", "") + "/api/v1/query"),
            "application/x-www-form-urlencoded",
            "query=" + URLEncoder.encode(expand(step), UTF_8),
            secrets.credentials(step.namespace(), server.secretRef()));
    List<Double> values = values(outbound.post(post, Poller.TIMEOUT, MAX_REPLY_BYTES));
    double lowest = Collections.min(values);
    double highest = Collections.max(values);
    Double min = query.min();
    Double max = query.max();
    if (max != null && highest > max) {
      return outOfRange(highest, "maximum", max);
    }
    if (min != null && lowest < min) {
      return outOfRange(lowest, "minimum", min);
    }
    failuresInARow = 0;
    return Finding.fine(max == null ? reading(lowest, min, true) : reading(highest, max, true));
  }

  /** The values are Kubernetes names and hashes, which need no escaping in a PromQL string. */
  private String expand(StepUnderTest step) {
    return query
        .query()
        .replace("$(namespace)", step.namespace())
        .replace("$(supergraph)", step.rollout().getSpec().supergraph())
        .replace("$(stable)", step.plan().stable())
        .replace("$(canary)", step.plan().canary());
  }

  private Finding outOfRange(double value, String bound, double limit) {
    failuresInARow++;
    return new Finding(
        failuresInARow >= query.failureLimit() ? Reason.QUERY_OUT_OF_RANGE : Reason.LOOKS_WORSE,
        "Query %s gave %s; its %s is %s (failure %d of %d)."
            .formatted(
                query.name(),
                Double.isFinite(value) ? number(value) : String.valueOf(value),
                bound,
                number(limit),
                failuresInARow,
                query.failureLimit()),
        reading(value, limit, false));
  }

  private Reading reading(double value, @Nullable Double limit, boolean ok) {
    return new Reading(
        "query", query.name(), Double.isFinite(value) ? value : null, null, limit, ok);
  }

  private static List<Double> values(Outbound.Reply reply) throws IOException {
    JsonNode body = reply.json();
    if (!reply.ok() || !body.path("status").asText().equals("success")) {
      throw new IOException(
          body.has("errorType")
              ? "Prometheus says: " + body.path("error").asText()
              : "the server answered with HTTP status %d and no query result"
                  .formatted(reply.status()));
    }
    JsonNode result = body.at("/data/result");
    List<JsonNode> samples =
        switch (body.at("/data/resultType").asText()) {
          case "scalar" -> List.of(result);
          case "vector" -> result.valueStream().map(series -> series.path("value")).toList();
          default -> throw new IOException("it must give a scalar or an instant vector");
        };
    var values = new ArrayList<Double>();
    for (JsonNode sample : samples) {
      try {
        values.add(Double.parseDouble(sample.path(1).asText().replace("Inf", "Infinity")));
      } catch (NumberFormatException e) {
        throw new IOException("it must give numbers", e);
      }
    }
    // A ratio for an idle series is NaN, and says nothing about the others.
    values.removeIf(value -> value.isNaN());
    if (values.isEmpty()) {
      throw new IOException(samples.isEmpty() ? "no series matches" : "its value is NaN");
    }
    return values;
  }
}
