package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.Position;

/** Turns the source text of a string into its value, as the GraphQL specification says. */
final class StringLiterals {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private StringLiterals() {}

  static String unescape(String raw, Position at) {
    StringBuilder out = new StringBuilder(raw.length());
    int i = 0;
    while (i < raw.length()) {
      char c = raw.charAt(i++);
      if (c != '\\') {
        out.append(c);
      } else if (raw.charAt(i) == 'u') {
        boolean braced = raw.startsWith("{", i + 1);
        int end = braced ? raw.indexOf('}', i) : i + 5;
        out.appendCodePoint(codePoint(raw, i + (braced ? 2 : 1), end, at));
        i = braced ? end + 1 : end;
      } else if (ESCAPES.indexOf(raw.charAt(i)) >= 0) {
        out.append(ESCAPED.charAt(ESCAPES.indexOf(raw.charAt(i++))));
      } else {
        throw new SyntaxException("unknown escape  in a string", at, false);
      }
    }
    if (out.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      throw new SyntaxException("unpaired surrogate  in a string", at, false);
    }
    return out.toString();
  }

  private static int codePoint(String raw, int start, int end, Position at) {
    String digits = end < start || end > raw.length() ? "" : raw.substring(start, end);
    if (!digits.matches("[0-9a-fA-F]{1,6}")
        || Integer.parseInt(digits, 16) > Character.MAX_CODE_POINT) {
      throw new SyntaxException("malformed Unicode escape  in a string", at, false);
    }
    return Integer.parseInt(digits, 16);
  }

  static String dedent(String raw) {
    String[] lines =
        raw.replace("\\\"\"\"", "\"\"\"").replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
    int common = Integer.MAX_VALUE;
    int first = -1;
    int last = -1;
    for (int i = 0; i < lines.length; i++) {
      int indent = indentOf(lines[i]);
      if (indent < lines[i].length()) {
        first = first < 0 ? i : first;
        last = i;
        common = i == 0 ? common : Math.min(common, indent);
      }
    }
    StringBuilder out = new StringBuilder(raw.length());
    for (int i = Math.max(first, 0); i <= last; i++) {
      out.append(lines[i].substring(i == 0 ? 0 : Math.min(common, lines[i].length())));
      out.append(i < last ? "\n" : "");
    }
    return out.toString();
  }

  private static int indentOf(String line) {
    int indent = 0;
    while (indent < line.length() && (line.charAt(indent) == ' ' || line.charAt(indent) == '\t')) {
      indent++;
    }
    return indent;
  }
}
