package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.operation.Selection;
import java.util.List;

/** Parses the selections in {@code @key}, {@code @requires}, {@code @provides} and contexts. */
public final class FieldSetParser extends Parser {
  private static final int MAX_FIELD_SET_DEPTH = 100;

  private FieldSetParser(String text) {
    super(new Lexer(text, "", true), MAX_FIELD_SET_DEPTH);
  }

  /**
   * Parses a field set, with or without its outer braces.
   *
   * @throws SyntaxException if it is malformed
   */
  public static List<Selection> parse(String text) {
    FieldSetParser parser =
        new FieldSetParser(text.trim().startsWith("{") ? text : "{" + text + "}");
    List<Selection> selections = parser.selections();
    if (parser.lexer.kind() != Lexer.END) {
      throw parser.lexer.error("it goes on after its closing brace");
    }
    return selections;
  }

  /** Parses a field set whose faults are reported elsewhere. */
  public static List<Selection> parseOrEmpty(String text) {
    try {
      return parse(text);
    } catch (SyntaxException malformed) {
      return List.of();
    }
  }
}
