package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.Position;
import org.jspecify.annotations.Nullable;

/** Measures how deeply a document's brackets nest, in one pass and without recursion. */
public final class Nesting {
  private Nesting() {}

  /**
   * The first bracket that is deeper than the limit; null if none comes before the end or a
   * malformed token.
   */
  public static @Nullable Position deeperThan(int limit, String text) {
    try {
      int depth = 0;
      for (Lexer lexer = new Lexer(text, "", true);
          lexer.kind() != Lexer.END;
          lexer.skip(lexer.kind())) {
        if ("{[(".indexOf(lexer.kind()) >= 0 && ++depth > limit) {
          return lexer.position();
        }
        depth -= "}])".indexOf(lexer.kind()) >= 0 ? 1 : 0;
      }
      return null;
    } catch (SyntaxException malformed) {
      return null;
    }
  }
}
