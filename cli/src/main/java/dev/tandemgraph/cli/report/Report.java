package dev.tandemgraph.cli.report;

import dev.tandemgraph.cli.history.History;
import dev.tandemgraph.cli.history.HistoryCommand;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.page.RolloutView;
import dev.tandemgraph.cli.page.UsageView;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** All that the page holds. */
record Report(
    String graph, Instant at, History history, List<RolloutView> rollouts, UsageView usage) {
  private static final int CLIENTS_SHOWN = 3;

  /** For mail programs and CI servers, which run no scripts. */
  String text() {
    return Terminal.paragraphs(
        Stream.of(
            "Tandem report on %s of %s. Where scripts may run, this file has charts and a search."
                .formatted(graph, at.truncatedTo(ChronoUnit.SECONDS)),
            HistoryCommand.text(history),
            Terminal.table(
                List.of("ROLLOUT", "STEP", "READING", "OF", "CANARY", "STABLE", "LIMIT", "MET"),
                rollouts.stream().flatMap(Report::readings)),
            Terminal.table(
                List.of("FIELD", "CALLS", "LAST USED", "CLIENTS"),
                usage.fields().stream().map(this::row)),
            Terminal.table(
                List.of("OPERATION", "CALLS", "PAGES"), usage.users().stream().map(Report::row)),
            usage.sentence(),
            String.join("\n", usage.warnings())));
  }

  private static Stream<List<String>> readings(RolloutView rollout) {
    return rollout.evidence().stream()
        .flatMap(
            step ->
                step.readings().stream()
                    .map(
                        it ->
                            List.of(
                                rollout.name(),
                                String.valueOf(step.step()),
                                it.name(),
                                it.scope(),
                                Terminal.number(it.canary()),
                                Terminal.number(it.stable()),
                                Terminal.number(it.limit()),
                                it.ok() ? "yes" : "no")));
  }

  private static List<String> row(UsageView.User user) {
    return List.of(
        user.operation() + (user.calls() == 0 ? " in " : " from ") + user.who(),
        String.valueOf(user.calls()),
        String.join(", ", user.pages()));
  }

  private List<String> row(UsageView.Entry field) {
    return List.of(
        field.coordinate() + ":" + field.type() + (field.deprecated() ? " (deprecated)" : ""),
        String.valueOf(field.calls()),
        Objects.toString(field.last(), "-"),
        Terminal.firstOf(
            field.users().stream().map(place -> usage.users().get(place).who()).distinct().toList(),
            CLIENTS_SHOWN));
  }
}
