package dev.tandemgraph.cli.steering;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.Request.Action;
import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.io.CommandException;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Makes a {@link Request} in the caller's name and waits for the operator's answer, as a picocli
 * mixin.
 */
final class RequestOptions {
  private static final Duration POLL = Duration.ofMillis(250);

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Say why. Status, Events and notifications repeat it.")
  private @Nullable String reason;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Wait this long for the operator's answer. Default: 1m.")
  private String timeout = "1m";

  static RequestOptions because(@Nullable String reason) {
    var options = new RequestOptions();
    options.reason = reason;
    return options;
  }

  /** The parts of a request that depend on its action. */
  record Details(
      @Nullable String supergraph,
      @Nullable String revision,
      @Nullable String to,
      @Nullable Duration duration,
      boolean skipSteps,
      boolean force) {
    static final Details NONE = new Details(null, null, null, null, false, false);
  }

  Request.Text write(KubernetesClient client, Action action, Details details) {
    var unused = duration("--timeout", timeout);
    Request.Text text =
        new Request(
                action,
                Instant.now().toString(),
                caller(client),
                reason,
                details.supergraph(),
                details.revision(),
                details.to(),
                details.duration(),
                details.skipSteps(),
                details.force())
            .text();
    if (text.json().length() > Request.MAX_LENGTH) {
      throw new CommandException(
          "the request is %d characters too long; shorten --reason"
              .formatted(text.json().length() - Request.MAX_LENGTH));
    }
    return text;
  }

  /** Asks through an annotation of the Supergraph. */
  Answer ask(KubernetesClient client, Supergraph graph, String annotation, Request.Text text) {
    Patches.merge(client, graph, Map.of(annotation, text.json()), Map.of());
    return Answer.of(answerOf(client, graph, text).orElseThrow(this::unanswered));
  }

  Optional<RequestStatus> answerOf(KubernetesClient client, Supergraph graph, Request.Text text) {
    return await(
            text,
            1,
            () ->
                Optional.ofNullable(client.resource(graph).get())
                    .map(found -> found.getStatus().requests())
                    .orElse(List.of()))
        .map(answers -> answers.get(0));
  }

  /** Empty if fewer answers than expected have come in time. */
  Optional<List<RequestStatus>> await(
      Request.Text text, int expected, Supplier<List<RequestStatus>> requests) {
    Instant deadline = Instant.now().plus(duration("--timeout", timeout));
    while (true) {
      List<RequestStatus> answers =
          requests.get().stream()
              .filter(
                  status ->
                      status.id().equals(text.id())
                          && status.state() != RequestStatus.State.PENDING)
              .toList();
      if (answers.size() >= expected) {
        return Optional.of(answers);
      }
      if (Instant.now().isAfter(deadline)) {
        return Optional.empty();
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  CommandException unanswered() {
    return new CommandException(
        "the operator has not answered within %s. The request stays in the annotation, and Tandem acts on it when it can; `tandem status` shows what it waits for"
            .formatted(timeout));
  }

  static Duration duration(String option, String text) {
    try {
      return Durations.parse(text);
    } catch (IllegalArgumentException e) {
      throw new CommandException(option + ": " + e.getMessage(), e);
    }
  }

  /** As `kubectl auth whoami` says, or else the name of the local user. */
  private static String caller(KubernetesClient client) {
    String local = System.getProperty("user.name");
    try {
      String review =
          client.raw(
              "/apis/authentication.k8s.io/v1/selfsubjectreviews",
              "POST",
              Map.of("apiVersion", "authentication.k8s.io/v1", "kind", "SelfSubjectReview"));
      return review == null
          ? local
          : Json.read(review, JsonNode.class).at("/status/userInfo/username").asText(local);
    } catch (KubernetesClientException e) {
      return local;
    }
  }
}
