package dev.tandemgraph.operator.subgraph;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The objects of one commit reach the API server one by one. Without a pause, a new image could
 * start, and run its Job, with the ConfigMap of the commit before.
 */
final class Settling {
  static final Duration QUIET = Duration.ofSeconds(5);

  private static final Health WAITING =
      Health.reconciling(
          "Starting",
          "Tandem waits until the Subgraph and its ConfigMaps have not changed for %s."
              .formatted(Durations.format(QUIET)));

  /** {@code outcome} is a revision's id, or the reason why there is none. */
  private record Seen(String outcome, Instant quietAt) {}

  private final Map<Key, Seen> latest = new ConcurrentHashMap<>();

  /** What to report in place of acting on the resolution, while more may be on its way. */
  Optional<Health> of(Subgraph subgraph, Resolution resolution, Instant now) {
    String outcome = outcomeToWaitOn(subgraph, resolution);
    if (outcome == null) {
      forget(Key.of(subgraph));
      return Optional.empty();
    }
    Seen seen =
        latest.merge(
            Key.of(subgraph),
            new Seen(outcome, isReported(subgraph.getStatus(), outcome) ? now : now.plus(QUIET)),
            (before, after) -> before.outcome.equals(outcome) ? before : after);
    return now.isBefore(seen.quietAt) ? Optional.of(WAITING) : Optional.empty();
  }

  void forget(Key subgraph) {
    latest.remove(subgraph);
  }

  private static @Nullable String outcomeToWaitOn(Subgraph subgraph, Resolution resolution) {
    if (resolution instanceof Resolution.Resolved resolved) {
      return resolved.stored().revision().pinnedConfigMaps().isEmpty()
          ? null
          : resolved.stored().id();
    }
    Workload workload = subgraph.getSpec().workload();
    String reason = ((Resolution.Unresolved) resolution).health().reason();
    return workload != null
            && workload.pinsConfigMaps()
            && reason.equals(InvalidReferenceException.REASON)
        ? reason
        : null;
  }

  /** So that a restart of the operator changes no status, and a revert takes effect at once. */
  private static boolean isReported(SubgraphStatus status, String outcome) {
    Optional<Condition> available = Conditions.find(status.conditions(), SubgraphStatus.AVAILABLE);
    return outcome.equals(status.liveRevision())
        || available
            .filter(it -> !WAITING.message().equals(it.getMessage()))
            .filter(it -> outcome.equals(status.revision()) || outcome.equals(it.getReason()))
            .isPresent();
  }
}
