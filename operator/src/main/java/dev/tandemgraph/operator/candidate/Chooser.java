package dev.tandemgraph.operator.candidate;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.change.GraphChange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses the changes to release together: as many as pass, so that one team's broken change never
 * holds another's.
 */
final class Chooser {
  /** Trying every pair is quadratic, and each try is a composition. */
  private static final int MAX_PAIRED = 12;

  /** Changes that are neither accepted nor refused wait for an attempt of their own. */
  record Choice(Set<GraphChange> accepted, Map<GraphChange, Rejection> refused) {}

  private final Function<Set<GraphChange>, Optional<Rejection>> checker;
  private final List<RolledBack> rolledBack;
  private final Map<Set<GraphChange>, Optional<Rejection>> checked = new HashMap<>();

  Chooser(Function<Set<GraphChange>, Optional<Rejection>> checker, List<RolledBack> rolledBack) {
    this.checker = checker;
    this.rolledBack = rolledBack;
  }

  Choice choose(List<GraphChange> pending) {
    List<GraphChange> allowed =
        pending.stream().filter(change -> repeats(Set.of(change)).isEmpty()).toList();
    List<GraphChange> suspects =
        allowed.stream().filter(change -> failureOf(change).isPresent()).toList();
    List<GraphChange> clean =
        allowed.stream().filter(change -> !suspects.contains(change)).toList();

    // Changes that failed together are tried one at a time, and in smaller groups only if none
    // passes alone.
    Set<GraphChange> accepted =
        Stream.of(
                Stream.of(List.<GraphChange>of()),
                suspects.stream().map(List::of),
                Stream.of(suspects))
            .flatMap(Function.identity())
            .map(tried -> largest(Stream.concat(tried.stream(), clean.stream()).toList()))
            .filter(chosen -> !chosen.isEmpty())
            .findFirst()
            .orElse(Set.of());

    var refused = new LinkedHashMap<GraphChange, Rejection>();
    for (GraphChange change : pending) {
      if (clean.contains(change)) {
        rejectionOf(plus(accepted, List.of(change)))
            .ifPresent(rejection -> refused.put(change, rejection));
      } else if (accepted.isEmpty() || !suspects.contains(change)) {
        repeats(Set.of(change))
            .or(() -> failureOf(change))
            .ifPresent(failure -> refused.put(change, heldBack(failure)));
      }
    }
    return new Choice(accepted, refused);
  }

  /**
   * Drops the change that the errors mention most until the rest pass, then takes back whatever was
   * dropped unfairly.
   */
  private Set<GraphChange> largest(List<GraphChange> changes) {
    var kept = new ArrayList<>(changes);
    var dropped = new ArrayList<GraphChange>();
    for (var rejection = rejectionOf(Set.copyOf(kept));
        rejection.isPresent();
        rejection = rejectionOf(Set.copyOf(kept))) {
      GraphChange cause = likeliestCause(kept, rejection.get());
      kept.remove(cause);
      dropped.add(0, cause);
    }
    while (true) {
      Optional<List<GraphChange>> passing =
          groups(dropped).filter(group -> rejectionOf(plus(kept, group)).isEmpty()).findFirst();
      if (passing.isEmpty()) {
        return Set.copyOf(kept);
      }
      kept.addAll(passing.get());
      dropped.removeAll(passing.get());
    }
  }

  private static GraphChange likeliestCause(List<GraphChange> changes, Rejection rejection) {
    GraphChange cause = changes.get(0);
    for (GraphChange change : changes) {
      if (rejection.mentionsOf(change) >= rejection.mentionsOf(cause)) {
        cause = change;
      }
    }
    return cause;
  }

  /** Each change alone, all but one, and each pair: some changes only compose together. */
  private static Stream<List<GraphChange>> groups(List<GraphChange> changes) {
    var groups = new ArrayList<List<GraphChange>>();
    changes.forEach(change -> groups.add(List.of(change)));
    if (changes.size() > 2 && changes.size() <= MAX_PAIRED) {
      changes.forEach(
          left -> groups.add(changes.stream().filter(change -> !change.equals(left)).toList()));
    }
    for (int first = 0; changes.size() <= MAX_PAIRED && first < changes.size(); first++) {
      for (int second = first + 1; second < changes.size(); second++) {
        groups.add(List.of(changes.get(first), changes.get(second)));
      }
    }
    return groups.stream();
  }

  private Optional<Rejection> rejectionOf(Set<GraphChange> changes) {
    return changes.isEmpty()
        ? Optional.empty()
        : checked.computeIfAbsent(
            changes, set -> repeats(set).map(Chooser::heldBack).or(() -> checker.apply(set)));
  }

  /** The failed attempt that releasing these changes would repeat. */
  private Optional<RolledBack> repeats(Set<GraphChange> changes) {
    return rolledBack.stream()
        .filter(
            failure ->
                failure.changes().stream()
                    .allMatch(
                        failed -> changes.stream().anyMatch(change -> change.sameTarget(failed))))
        .findFirst();
  }

  private Optional<RolledBack> failureOf(GraphChange change) {
    return rolledBack.stream()
        .filter(failure -> failure.changes().stream().anyMatch(change::sameTarget))
        .findFirst();
  }

  private static Rejection heldBack(RolledBack failure) {
    return new Rejection(Standing.ROLLED_BACK, failure.explain());
  }

  private static Set<GraphChange> plus(Collection<GraphChange> changes, List<GraphChange> more) {
    return Stream.concat(changes.stream(), more.stream()).collect(toSet());
  }
}
