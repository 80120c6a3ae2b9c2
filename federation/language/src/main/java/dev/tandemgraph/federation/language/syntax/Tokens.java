package dev.tandemgraph.federation.language.syntax;

/** GraphQL text apart from its layout. */
public final class Tokens {
  private Tokens() {}

  /**
   * Equal for texts that differ only in white space, commas, comments and the quoting of strings. A
   * malformed text is returned as it is.
   */
  public static String canonical(String text) {
    var tokens = new StringBuilder();
    try {
      var lexer = new Lexer(text, "", false);
      for (char kind = lexer.kind(); kind != Lexer.END; kind = lexer.kind()) {
        String token = lexer.take(kind);
        tokens.append(kind).append(token.length()).append(':').append(token);
      }
      return tokens.toString();
    } catch (SyntaxException e) {
      return text;
    }
  }
}
