package dev.tandemgraph.operator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.analysis.Gate;
import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.RolloutEvent;
import dev.tandemgraph.operator.outbound.Secrets;
import java.io.IOException;
import java.time.Duration;

/** Does a webhook agree? Only an explicit "fail" rolls back; a gate that is down holds the step. */
record GateProbe(Gate gate, Outbound outbound, Secrets secrets) implements Probe {
  private static final int MAX_REPLY_BYTES = 64 * 1024;

  @Override
  public Duration interval() {
    return gate.interval();
  }

  @Override
  public Finding unanswered(String why) {
    return new Finding(
        Reason.WAITING_FOR_GATE,
        "Gate %s has not passed: %s.".formatted(gate.name(), why),
        reading(false));
  }

  @Override
  public Finding ask(StepUnderTest step) throws IOException {
    var post =
        Outbound.Post.json(
            Outbound.url(gate.url()),
            Json.write(RolloutEvent.of(step.rollout())),
            secrets.credentials(step.namespace(), gate.secretRef()));
    Outbound.Reply reply = outbound.post(post, Poller.TIMEOUT, MAX_REPLY_BYTES);
    if (!reply.ok()) {
      return unanswered("it answered with HTTP status " + reply.status());
    }
    JsonNode body = reply.json();
    if (body.isMissingNode() && reply.body().stripLeading().startsWith("{")) {
      return unanswered("its answer is malformed JSON");
    }
    String said =
        body.hasNonNull("message")
            ? " (%s)".formatted(Finding.quote(body.path("message").asText()))
            : "";
    return switch (body.has("verdict") ? body.path("verdict").asText() : "pass") {
      case "pass" -> Finding.fine(reading(true));
      case "wait" -> unanswered("it asks to wait" + said);
      case "fail" ->
          new Finding(
              Reason.GATE_FAILED,
              "Gate %s failed the canary%s.".formatted(gate.name(), said),
              reading(false));
      default -> unanswered("its verdict is not pass, wait or fail");
    };
  }

  private Reading reading(boolean ok) {
    return new Reading("gate", gate.name(), null, null, null, ok);
  }
}
