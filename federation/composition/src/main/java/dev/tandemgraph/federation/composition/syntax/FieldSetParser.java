package dev.tandemgraph.federation.composition.syntax;

import dev.tandemgraph.federation.composition.schema.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses the selections in {@code @key}, {@code @requires}, {@code @provides} and contexts. */
public final class FieldSetParser extends LiteralParser {
  private FieldSetParser(String text) {
    super(new Lexer(text));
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
      throw new SyntaxException("it goes on after its closing brace");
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

  private List<Selection> selections() {
    enter();
    List<Selection> selections = new ArrayList<>(2);
    lexer.take('{');
    do {
      selections.add(lexer.skip(Lexer.SPREAD) ? fragment() : field());
    } while (!lexer.skip('}'));
    leave();
    return selections;
  }

  private Selection fragment() {
    String on = lexer.skipKeyword("on") ? lexer.take(Lexer.NAME) : null;
    return new Selection(null, null, on, Map.of(), directives(0), selections());
  }

  private Selection field() {
    String first = lexer.take(Lexer.NAME);
    boolean aliased = lexer.skip(':');
    String name = aliased ? lexer.take(Lexer.NAME) : first;
    return new Selection(
        name,
        aliased ? first : null,
        null,
        arguments(),
        directives(0),
        lexer.kind() == '{' ? selections() : List.of());
  }
}
