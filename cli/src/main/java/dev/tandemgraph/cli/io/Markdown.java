package dev.tandemgraph.cli.io;

import java.util.List;

/** Puts users' text in a comment, where it can neither link nor mention anyone. */
public final class Markdown {
  /** GitHub refuses a comment of more than 65,536 characters. */
  public static final int MAX_LENGTH = 60_000;

  private static final int MAX_SPAN = 500;
  private static final int MAX_BLOCK = 4_000;

  private Markdown() {}

  public static String code(String text) {
    return "`" + cut(text, MAX_SPAN).replace('`', '\'').replaceAll("\\p{Cc}", " ") + "`";
  }

  public static String block(String text) {
    return "```text\n" + cut(text, MAX_BLOCK).replace("```", "'''") + "\n```\n\n";
  }

  /** As many of the parts as fit in this many characters, and how many do not. */
  public static String fit(List<String> parts, int room) {
    var text = new StringBuilder();
    int shown = 0;
    while (shown < parts.size() && text.length() + parts.get(shown).length() <= room) {
      text.append(parts.get(shown++));
    }
    if (shown < parts.size()) {
      text.append("\n").append(parts.size() - shown).append(" more do not fit in a comment.\n");
    }
    return text.toString();
  }

  private static String cut(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }
}
