package dev.tandemgraph.cli.status;

import static dev.tandemgraph.cli.io.Markdown.code;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Test;
import dev.tandemgraph.cli.io.Markdown;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.status.Sighting.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Preview's address and results, for a terminal and for a pull request's comment. */
final class PreviewText {
  private PreviewText() {}

  static String tests(PreviewStatus status) {
    return Terminal.table(
        List.of("TEST", "OF", "STATE", "MESSAGE"),
        status.tests().stream()
            .map(
                test ->
                    List.of(
                        test.name(),
                        requireNonNullElse(test.subgraph(), "the Supergraph"),
                        Json.nameOf(test.state()),
                        requireNonNullElse(test.message(), ""))));
  }

  /** {@code status} is absent if it describes another spec than the one that was waited for. */
  static String markdown(WaitReport report, @Nullable PreviewStatus status) {
    boolean ready = report.outcome() == Outcome.LIVE;
    var parts = new ArrayList<String>();
    parts.add(
        "### Tandem: preview %s %s\n\n"
            .formatted(
                code(report.namespace() + "/" + report.name()),
                ready ? "is ready" : "is not ready: " + code(report.reason())));
    if (!ready || status == null) {
      parts.add(Markdown.block(Terminal.printable(report.message())));
    } else {
      parts.add(
          "It serves at %s until %s.\n\n"
              .formatted(code(String.valueOf(status.url())), status.expiresAt()));
      Stream.ofNullable(status.composition())
          .forEach(result -> parts.add(result("Composition", result.passed(), result.message())));
      Stream.ofNullable(status.check())
          .forEach(check -> parts.add(result("Live usage", check.passed(), check.message())));
      status.notes().forEach(note -> parts.add("- **Note:** " + code(note) + "\n"));
      status.tests().stream()
          .sorted(Comparator.comparing(test -> test.state() == Test.State.PASSED))
          .forEach(test -> parts.add(test(test)));
    }
    return Markdown.fit(parts, Markdown.MAX_LENGTH).stripTrailing();
  }

  private static String result(String subject, boolean passed, String message) {
    return passed
        ? "- %s: passed. %s\n".formatted(subject, code(message))
        : "- %s: **failed.**\n\n%s".formatted(subject, Markdown.block(Terminal.printable(message)));
  }

  private static String test(Test test) {
    return "- Test %s of %s: %s%s\n"
        .formatted(
            code(test.name()),
            test.subgraph() == null ? "the Supergraph" : code(test.subgraph()),
            switch (test.state()) {
              case PASSED -> "passed.";
              case FAILED -> "**failed.**";
              case SKIPPED -> "skipped.";
              case PENDING -> "not run yet.";
            },
            test.message() == null ? "" : " " + code(test.message()));
  }
}
