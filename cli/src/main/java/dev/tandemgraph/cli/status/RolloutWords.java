package dev.tandemgraph.cli.status;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words for a rollout that keep a rollback from passing for a release. */
public final class RolloutWords {
  private RolloutWords() {}

  /** A rollback's own phase is Promoted once it has worked, and RolledBack if it has not. */
  public static String phase(Phase phase, boolean rollback) {
    if (rollback && phase == Phase.PROMOTED) {
      return "Done";
    }
    return rollback && phase == Phase.ROLLED_BACK ? "Abandoned" : Json.nameOf(phase);
  }

  public static String changes(KnownRevisions known, List<Change> changes, boolean rollback) {
    return (rollback ? "a rollback to " : "") + known.describe(changes);
  }

  public static String step(Step step) {
    var words = new ArrayList<String>();
    if (step.mirror() != null) {
      words.add("mirror " + step.mirror() + "%");
    }
    if (step.weight() != null) {
      words.add(step.weight() + "%");
    }
    if (step.duration() != null) {
      words.add("for " + Durations.format(step.duration()));
    }
    if (step.approval()) {
      words.add(words.isEmpty() ? "approval" : "and approval");
    }
    return String.join(" ", words);
  }

  /** Who asked, and why. */
  public static Optional<String> askedBy(@Nullable Request request) {
    return Optional.ofNullable(request)
        .map(
            it ->
                requireNonNullElse(it.by(), "someone")
                    + (it.reason() == null ? "" : ": " + it.reason()))
        .map(text -> text.replaceAll("\\s+", " "));
  }
}
