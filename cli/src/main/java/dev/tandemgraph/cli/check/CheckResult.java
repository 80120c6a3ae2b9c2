package dev.tandemgraph.cli.check;

import dev.tandemgraph.cli.compose.RouterManifest;
import dev.tandemgraph.cli.compose.TestManifests;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.live.UsageCoverage;
import dev.tandemgraph.federation.checks.diff.Severity;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.federation.checks.verdict.Finding;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the check of one graph found.
 *
 * @param errors why it does not compose, and why its router's config or its tests are refused
 * @param entries the errors, changes and costly operations in words, the failures first
 * @param owners the changed coordinates by team
 */
record CheckResult(
    String graph,
    List<Diagnostic> errors,
    List<LocatedFinding> changes,
    List<Costly> costly,
    Subgraphs subgraphs,
    List<Entry> entries,
    UsageCoverage coverage,
    Map<String, SortedSet<String>> owners,
    List<String> warnings) {

  record LocatedFinding(Finding finding, @Nullable Location location) {}

  /**
   * What the change means for the subgraphs, which clients do not see.
   *
   * @param all whether it was composed with all of them
   * @param hints the composer's, on overrides that name no subgraph
   */
  record Subgraphs(boolean all, List<Move> moves, List<Diagnostic> hints) {}

  record Costly(String operation, long cost, long limit, Users users) {}

  static boolean allPassed(List<CheckResult> results) {
    return results.stream().allMatch(CheckResult::passed);
  }

  CheckResult with(RouterManifest.Findings router) {
    return with(router.errors(), router.warnings());
  }

  CheckResult with(List<Diagnostic> inManifests, List<String> moreWarnings) {
    return new CheckResult(
        graph,
        concat(inManifests, errors),
        changes,
        costly,
        subgraphs,
        concat(inManifests.stream().map(Entry::ofManifest).toList(), entries),
        coverage,
        owners,
        concat(warnings, moreWarnings));
  }

  CheckResult inContext(String context) {
    return new CheckResult(
        graph + " (context " + context + ")",
        errors,
        changes,
        costly,
        subgraphs,
        entries,
        coverage,
        owners,
        warnings);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  boolean composes() {
    return count(RouterManifest.INVALID_CONFIG) + count(TestManifests.INVALID_TEST)
        == errors.size();
  }

  private long count(String code) {
    return errors.stream().filter(error -> error.code().equals(code)).count();
  }

  boolean passed() {
    return entries.stream().noneMatch(entry -> entry.level() == Entry.Level.FAIL);
  }

  /** The result as words that follow the graph's name. */
  String outcome() {
    if (!composes()) {
      return "does not compose: " + Terminal.count(errors.size(), "error");
    }
    var parts = new ArrayList<String>();
    if (count(RouterManifest.INVALID_CONFIG) > 0) {
      parts.add(
          Terminal.count(count(RouterManifest.INVALID_CONFIG), "error")
              + " in the router's config");
    }
    if (count(TestManifests.INVALID_TEST) > 0) {
      parts.add(Terminal.count(count(TestManifests.INVALID_TEST), "error") + " in tests");
    }
    for (var severity : Severity.values()) {
      long count =
          changes.stream().filter(each -> each.finding().change().severity() == severity).count();
      if (count > 0) {
        parts.add(Terminal.count(count, severity.name().toLowerCase(Locale.ROOT) + " change"));
      }
    }
    if (!subgraphs.moves.isEmpty()) {
      parts.add(Terminal.count(subgraphs.moves.size(), "moved field"));
    }
    if (!costly.isEmpty()) {
      parts.add(Terminal.count(costly.size(), "operation") + " over the cost limit");
    }
    return (passed() ? "passes: " : "fails: ")
        + (parts.isEmpty() ? "clients see no change" : String.join(", ", parts))
        + (subgraphs.all ? "" : " (not composed with other subgraphs)");
  }

  /** What the verdict rests on, and how to get past it. */
  List<String> notes() {
    if (!composes()) {
      return warnings;
    }
    var notes = new ArrayList<>(List.of(coverage.sentence()));
    notes.addAll(warnings);
    if (changes.stream().anyMatch(change -> change.finding().fails())) {
      notes.add(
          passed()
              ? "Breaking changes pass because the check is set to warn only."
              : "To release a breaking change anyway, list its coordinate in the Subgraph's"
                  + " spec.acceptedChanges, or pass --accept.");
    }
    return notes;
  }
}
