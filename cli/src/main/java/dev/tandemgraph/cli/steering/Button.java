package dev.tandemgraph.cli.steering;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An action on the rollout that a person is looking at. */
public enum Button {
  APPROVE(Steering::approve),
  PAUSE(Steering::pause),
  RESUME(Steering::resume),
  RETRY(Steering::retry),
  ABORT(Steering::abort);

  /**
   * What the person saw.
   *
   * @param release the canary, which stands for the revision of each change
   */
  public record Seen(String rollout, String release, int step) {}

  @SuppressWarnings("ImmutableEnumChecker") // a method reference
  private final Function<Steering, Decision> decide;

  Button(Function<Steering, Decision> decide) {
    this.decide = decide;
  }

  /** Those that would be accepted now. */
  public static List<Button> offered(Graph graph, CanaryRollout rollout) {
    var filter = new RolloutFilter(rollout.getMetadata().getName(), null);
    var steering = new Steering(graph, filter, KnownRevisions.NONE);
    return Stream.of(values())
        .filter(button -> button.decide.apply(steering) instanceof Decision.Patch)
        .toList();
  }

  /** Acts as the command of the same effect does, unless the rollout has moved on. */
  public Answer press(
      KubernetesClient client,
      Graph graph,
      KnownRevisions known,
      Seen seen,
      @Nullable String reason) {
    Decision decision =
        decide.apply(new Steering(graph, new RolloutFilter(seen.rollout(), seen.release()), known));
    if (!(decision instanceof Decision.Patch patch)) {
      return Answer.no(((Decision.Refusal) decision).message());
    }
    int step = patch.rollout().getStatus().step();
    if (this == APPROVE && step != seen.step()) {
      return Answer.no(
          "%s has moved on from step %d to step %d.".formatted(seen.rollout(), seen.step(), step));
    }
    if (this != ABORT && this != RETRY) {
      return RolloutCommand.apply(client, patch, Map.of());
    }
    var action = this == ABORT ? Request.Action.ABORT : Request.Action.RETRY;
    var request = RequestOptions.because(reason).write(client, action, RequestOptions.Details.NONE);
    return RolloutCommand.apply(client, patch, Map.of(Request.ANNOTATION, request.json()));
  }
}
