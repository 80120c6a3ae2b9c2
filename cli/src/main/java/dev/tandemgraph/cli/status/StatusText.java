package dev.tandemgraph.cli.status;

import static dev.tandemgraph.cli.io.Terminal.number;
import static dev.tandemgraph.cli.io.Terminal.table;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.TestResult.State;
import dev.tandemgraph.api.stored.FailureReport.ErrorText;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.status.StatusReport.Rollout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A status report for people. */
final class StatusText {
  private static final int BAR_WIDTH = 20;
  private static final int CAUSE_WIDTH = 40;
  static final int FAILURE_LINES = 10;

  private StatusText() {}

  static String of(StatusReport report) {
    var parts = new ArrayList<String>();
    parts.add(headline(report) + "\n" + report.message());
    if (report.freeze() != null && !report.message().contains(report.freeze().message())) {
      parts.add(report.freeze().message());
    }
    parts.add(subgraphs(report));
    parts.add(report.liveErrors() == null ? "" : liveErrors(report.liveErrors()));
    parts.add(
        table(
            List.of("RELEASE", "ROLE", "SINCE"),
            report.releases().stream()
                .map(it -> List.of(it.id(), Json.nameOf(it.role()), it.since().toString()))));
    Rollout rollout = report.rollout();
    if (rollout != null) {
      parts.add(progress(report, rollout));
      parts.add(
          table(
              List.of("READING", "OF", "CANARY", "STABLE", "LIMIT", ""),
              rollout.readings().stream().map(StatusText::reading)));
      rollout.coverage().forEach(evidence -> parts.add(EvidenceText.coverage(evidence)));
      if (report.failures().stream().noneMatch(it -> rollout.name().equals(it.rollout()))) {
        rollout.tests().stream()
            .filter(test -> test.state() == State.FAILED || test.state() == State.BLOCKED)
            .forEach(test -> parts.add(EvidenceText.test(test)));
        parts.add(
            EvidenceText.errors(
                rollout.errors().stream().map(error -> new ErrorText(error, null)).toList()));
      }
    }
    report.subgraphs().stream()
        .filter(it -> it.standing() != Standing.LIVE && it.standing() != Standing.ROLLING_OUT)
        .forEach(state -> parts.add(explanation(report, state)));
    return Terminal.printable(Terminal.paragraphs(parts.stream()));
  }

  /** A row for each graph, as {@code kubectl get --all-namespaces} has. */
  static String overview(List<StatusReport> reports) {
    return Terminal.printable(
        table(
            List.of("NAMESPACE", "SUPERGRAPH", "READY", "REASON", "NOT LIVE", "ROLLOUT"),
            reports.stream().map(StatusText::row)));
  }

  private static List<String> row(StatusReport report) {
    List<String> notLive =
        report.subgraphs().stream()
            .filter(state -> state.standing() != Standing.LIVE)
            .map(state -> "%s (%s)".formatted(state.name(), state.standing().reason()))
            .toList();
    Rollout rollout = report.rollout();
    return List.of(
        report.namespace(),
        report.supergraph(),
        report.ready() ? "True" : "False",
        report.reason() + (report.freeze() == null ? "" : ", frozen"),
        notLive.isEmpty() ? "-" : Terminal.firstOf(notLive, 3),
        rollout == null
            ? "-"
            : rollout.name() + " " + RolloutWords.phase(rollout.phase(), rollout.rollback()));
  }

  static String headline(StatusReport report) {
    return "Supergraph %s/%s is %s (%s)%s"
        .formatted(
            report.namespace(),
            report.supergraph(),
            report.ready() ? "ready" : "not ready",
            report.reason(),
            report.freeze() == null ? "" : ", and frozen");
  }

  static String headline(StatusReport report, SubgraphState state) {
    return "%s%s is %s"
        .formatted(
            name(report, state),
            state.revision() == null ? "" : " " + report.known().describe(state.revision()),
            state.standing().reason());
  }

  static String headline(StatusReport report, Rollout rollout) {
    return "Rollout %s is %s: %s"
        .formatted(
            rollout.name(),
            RolloutWords.phase(rollout.phase(), rollout.rollback()),
            RolloutWords.changes(report.known(), rollout.changes(), rollout.rollback()));
  }

  private static String explanation(StatusReport report, SubgraphState state) {
    String details =
        Terminal.paragraphs(
            Stream.concat(
                Stream.ofNullable(state.message()),
                report.failures().stream()
                    .filter(failure -> failure.revision().equals(state.revision()))
                    .map(failure -> EvidenceText.failure(failure, FAILURE_LINES))));
    return (headline(report, state) + "\n" + details.indent(2)).replaceAll("(?m) +$", "").strip();
  }

  private static String subgraphs(StatusReport report) {
    return table(
        List.of("SUBGRAPH", "IMAGE", "CAUSE", "STATE", "REVISION", "LIVE"),
        report.subgraphs().stream()
            .map(
                state -> {
                  var summary = report.known().find(state.revision());
                  return List.of(
                      name(report, state),
                      summary.flatMap(it -> it.images().stream().findFirst()).orElse("-"),
                      summary.map(RevisionSummary::changeCause).map(StatusText::cut).orElse("-"),
                      state.standing().reason(),
                      requireNonNullElse(state.revision(), "-"),
                      requireNonNullElse(state.liveRevision(), "-"));
                }));
  }

  private static String cut(String text) {
    return text.length() <= CAUSE_WIDTH ? text : text.substring(0, CAUSE_WIDTH - 3) + "...";
  }

  private static String name(StatusReport report, SubgraphState state) {
    return (state.namespace().equals(report.namespace()) ? "" : state.namespace() + "/")
        + state.name();
  }

  private static String liveErrors(LiveErrors errors) {
    if (errors.releases().isEmpty()) {
      return "The error rate is not known: %s."
          .formatted(requireNonNullElse(errors.problem(), "no release serves yet"));
    }
    var lines = new ArrayList<String>();
    lines.add("Failed requests in the last %ds".formatted(errors.seconds()));
    for (LiveErrors.OfRelease release : errors.releases()) {
      lines.add(
          "  %-8s %s".formatted(Json.nameOf(release.role()), rate(release.all()))
              + release.subgraphs().entrySet().stream()
                  .filter(each -> each.getValue().failed() > 0)
                  .map(each -> "; " + each.getKey() + " " + rate(each.getValue()))
                  .collect(joining()));
    }
    if (errors.problem() != null) {
      lines.add("  " + errors.problem() + ".");
    }
    return String.join("\n", lines);
  }

  private static String rate(LiveErrors.Count count) {
    return count.requests() == 0
        ? "no requests"
        : String.format(
            Locale.ROOT,
            "%d of %d (%.1f%%)",
            count.failed(),
            count.requests(),
            100.0 * count.failed() / count.requests());
  }

  private static String progress(StatusReport report, Rollout rollout) {
    var lines = new ArrayList<String>();
    lines.add(headline(report, rollout));
    if (!rollout.tests().isEmpty()) {
      lines.add(
          "  Tests    %d of %d passed"
              .formatted(
                  rollout.tests().stream().filter(test -> test.state() == State.PASSED).count(),
                  rollout.tests().size()));
    }
    if (!rollout.steps().isEmpty()) {
      lines.add(
          "  Steps    "
              + IntStream.rangeClosed(1, rollout.steps().size())
                  .mapToObj(number -> step(rollout, number))
                  .collect(joining(" > ")));
    }
    if (!rollout.phase().finished()) {
      lines.add("  Traffic  " + traffic(rollout));
    }
    RolloutWords.askedBy(rollout.request()).ifPresent(who -> lines.add("  Asked by " + who));
    lines.add("  Why      %s: %s".formatted(rollout.reason(), rollout.message()));
    return String.join("\n", lines);
  }

  private static String step(Rollout rollout, int number) {
    String text = RolloutWords.step(rollout.steps().get(number - 1));
    return number == rollout.step() && !rollout.stage().pastTesting() ? "[" + text + "]" : text;
  }

  private static String traffic(Rollout rollout) {
    int filled = (rollout.weight() * BAR_WIDTH + 99) / 100;
    return "[%s%s] canary %d%%, stable %d%%%s"
        .formatted(
            "#".repeat(filled),
            "-".repeat(BAR_WIDTH - filled),
            rollout.weight(),
            100 - rollout.weight(),
            rollout.mirror() == 0
                ? ""
                : "; %d%% of queries are mirrored".formatted(rollout.mirror()));
  }

  private static List<String> reading(Reading reading) {
    return List.of(
        reading.name(),
        reading.scope(),
        number(reading.canary()),
        number(reading.stable()),
        number(reading.limit()),
        reading.ok() ? "" : "not met");
  }
}
