package dev.tandemgraph.cli.compose;

import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import java.util.function.Function;

/** Lays out a diagnostic for a terminal. */
final class DiagnosticText {

  private static final int MAX_PLACES = 5;
  private static final int MAX_WIDTH = 120;

  private DiagnosticText() {}

  static String render(String severity, Diagnostic diagnostic, Function<Location, String> lineAt) {
    var text = new StringBuilder();
    text.append(severity).append('[').append(diagnostic.code()).append("]: ");
    text.append(indented(diagnostic.message())).append('\n');
    var places = diagnostic.locations();
    for (var place : places.subList(0, Math.min(MAX_PLACES, places.size()))) {
      text.append("  at ").append(place.file());
      text.append(':').append(place.line()).append(':').append(place.column());
      text.append(" (subgraph ").append(place.subgraph()).append(")\n");
      appendExcerpt(text, place, lineAt.apply(place));
    }
    if (places.size() > MAX_PLACES) {
      text.append("  and ").append(places.size() - MAX_PLACES);
      text.append(" more; --format json lists every place\n");
    }
    if (!diagnostic.advice().isEmpty()) {
      text.append("  advice: ").append(indented(diagnostic.advice())).append('\n');
    }
    // A schema may come from another team, and must not drive this terminal.
    return text.toString().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  private static void appendExcerpt(StringBuilder text, Location place, String line) {
    if (line.isBlank()) {
      return;
    }
    int[] characters = line.replace('\t', ' ').codePoints().toArray();
    int column = Math.max(0, Math.min(place.column() - 1, characters.length));
    int from = column < MAX_WIDTH ? 0 : column - MAX_WIDTH / 2;
    int to = Math.min(characters.length, from + MAX_WIDTH);
    var lead = from > 0 ? "..." : "";
    var number = "    " + place.line();
    text.append(number).append(" | ").append(lead).append(new String(characters, from, to - from));
    text.append(to < characters.length ? "...\n" : "\n");
    text.append(" ".repeat(number.length())).append(" | ");
    text.append(" ".repeat(lead.length() + column - from)).append("^\n");
  }

  private static String indented(String text) {
    return text.stripTrailing().replace("\n", "\n    ");
  }
}
