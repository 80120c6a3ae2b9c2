package dev.tandemgraph.cli.steering;

import static dev.tandemgraph.cli.io.Terminal.number;
import static dev.tandemgraph.cli.io.Terminal.table;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.steering.StatusReport.Rollout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A status report for people. */
final class StatusText {
  private static final int BAR_WIDTH = 20;

  private StatusText() {}

  static String of(StatusReport report) {
    Rollout rollout = report.rollout();
    Stream<String> graph =
        Stream.of(
            "Supergraph %s/%s is %s (%s)\n%s"
                .formatted(
                    report.namespace(),
                    report.supergraph(),
                    report.ready() ? "ready" : "not ready",
                    report.reason(),
                    report.message()),
            table(
                List.of("RELEASE", "ROLE", "SINCE"),
                report.releases().stream()
                    .map(it -> List.of(it.id(), Json.nameOf(it.role()), it.since().toString()))),
            table(
                List.of("SUBGRAPH", "REVISION", "LIVE", "STATE", ""),
                report.subgraphs().stream().map(it -> subgraph(it, report.namespace()))));
    Stream<String> attempt =
        rollout == null
            ? Stream.of()
            : Stream.of(
                progress(rollout),
                table(
                    List.of("READING", "OF", "CANARY", "STABLE", "LIMIT", ""),
                    rollout.readings().stream().map(StatusText::reading)));
    String text =
        Stream.concat(graph, attempt)
            .filter(section -> !section.isBlank())
            .map(String::stripTrailing)
            .collect(joining("\n\n"));
    return Terminal.printable(text);
  }

  private static List<String> subgraph(SubgraphState state, String namespace) {
    return List.of(
        state.namespace().equals(namespace) ? state.name() : state.namespace() + "/" + state.name(),
        requireNonNullElse(state.revision(), "-"),
        requireNonNullElse(state.liveRevision(), "-"),
        Json.nameOf(state.standing()),
        requireNonNullElse(state.message(), "").lines().findFirst().orElse(""));
  }

  private static String progress(Rollout rollout) {
    var lines = new ArrayList<String>();
    lines.add(
        "Rollout %s is %s: %s"
            .formatted(
                rollout.name(),
                Json.nameOf(rollout.phase()),
                rollout.changes().stream().map(Change::describe).collect(joining(", "))));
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
    lines.add("  Why      %s: %s".formatted(rollout.reason(), rollout.message()));
    return String.join("\n", lines);
  }

  private static String step(Rollout rollout, int number) {
    Step step = rollout.steps().get(number - 1);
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
    String text = String.join(" ", words);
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
