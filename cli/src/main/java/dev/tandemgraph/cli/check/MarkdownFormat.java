package dev.tandemgraph.cli.check;

import static dev.tandemgraph.cli.io.Markdown.code;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.cli.io.Markdown;
import java.util.ArrayList;
import java.util.List;

/**
 * Results for a merge-request comment. Whatever schemas and clients wrote stands in code spans,
 * where it can neither link nor mention anyone.
 */
final class MarkdownFormat {
  private MarkdownFormat() {}

  static String render(List<CheckResult> results) {
    return results.stream()
        .map(result -> render(result, Markdown.MAX_LENGTH / results.size()))
        .collect(joining("\n"));
  }

  private static String render(CheckResult result, int room) {
    var blocks = new ArrayList<String>();
    blocks.add("### Tandem: " + code(result.graph()) + " " + result.outcome() + "\n\n");
    result.notes().forEach(note -> blocks.add(escaped(note) + "\n\n"));
    if (!result.owners().isEmpty()) {
      blocks.add(
          "**Teams:** "
              + result.owners().keySet().stream().map(Markdown::code).collect(joining(", "))
              + "\n\n");
    }
    result.entries().forEach(entry -> blocks.add(render(entry)));

    return Markdown.fit(blocks, room);
  }

  private static String render(Entry entry) {
    if (!entry.excerpt().isEmpty()) {
      return Markdown.block(entry.excerpt());
    }
    var label =
        switch (entry.level()) {
          case FAIL -> "**Fails:** ";
          case WARN -> "**Warning:** ";
          case OK -> "";
        };
    return "- "
        + label
        + code(entry.summary())
        + "\n"
        + entry.userLines().stream().map(line -> "  - " + code(line) + "\n").collect(joining());
  }

  /** Notes are Tandem's words, but can quote a file's name or a character. */
  private static String escaped(String note) {
    return note.matches("[\\w ,.:'-]*") ? note : code(note);
  }
}
