package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.Position;

/** Splits GraphQL text into tokens, one token ahead. A punctuator's kind is its own character. */
final class Lexer {
  static final char NAME = 'n';
  static final char STRING = 's';
  static final char NUMBER = '0';
  static final char SPREAD = '.';
  static final char END = 'e';

  private final String sourceName;
  private final char[] source;
  private final boolean cancellable;
  private int position;
  private int line = 1;
  private int lineStart;
  private int tokenStart;
  private int tokenLine;
  private int tokenColumn;
  private char kind;

  Lexer(String source, String sourceName, boolean cancellable) {
    this.sourceName = sourceName;
    this.source = source.toCharArray();
    this.cancellable = cancellable;
    advance();
  }

  char kind() {
    return kind;
  }

  Position position() {
    return new Position(sourceName, tokenLine, tokenColumn);
  }

  boolean skip(char wanted) {
    if (kind != wanted) {
      return false;
    }
    advance();
    return true;
  }

  boolean atKeyword(String keyword) {
    if (kind != NAME || position - tokenStart != keyword.length()) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      if (source[tokenStart + i] != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean skipKeyword(String keyword) {
    return atKeyword(keyword) && skip(NAME);
  }

  void expect(char wanted) {
    if (!skip(wanted)) {
      throw expected(describe(wanted));
    }
  }

  /** Consumes a name, a number or a string, and returns its value. */
  String take(char wanted) {
    String text = kind == wanted ? text() : "";
    expect(wanted);
    return text;
  }

  SyntaxException expected(String what) {
    return error("expected " + what + " but found " + describe(kind));
  }

  SyntaxException error(String reason) {
    return new SyntaxException(reason, position(), false);
  }

  private String text() {
    int quotes = kind != STRING ? 0 : isTripleQuote(tokenStart) ? 3 : 1;
    String raw = new String(source, tokenStart + quotes, position - tokenStart - 2 * quotes);
    if (quotes == 3) {
      return StringLiterals.dedent(raw);
    }
    return quotes == 1 && raw.indexOf('\\') >= 0 ? StringLiterals.unescape(raw, position()) : raw;
  }

  private static String describe(char kind) {
    return switch (kind) {
      case NAME -> "a name";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case SPREAD -> "\"...\"";
      case END -> "the end of the text";
      default -> "\"" + kind + "\"";
    };
  }

  private char at(int index) {
    return index < source.length ? source[index] : '\0';
  }

  private void advance() {
    if (cancellable) {
      Cancellation.check();
    }
    skipIgnored();
    tokenStart = position;
    tokenLine = line;
    tokenColumn = position - lineStart + 1;
    char c = at(position);
    if (position >= source.length) {
      kind = END;
    } else if (Names.isStart(c)) {
      name();
    } else if (c == '"') {
      kind = STRING;
      if (isTripleQuote(position)) {
        blockString();
      } else {
        string();
      }
    } else if (c == '-' || Names.isDigit(c)) {
      number();
    } else if (c == '.' && at(position + 1) == '.' && at(position + 2) == '.') {
      kind = SPREAD;
      position += 3;
    } else if ("!$&():=@[]{|}".indexOf(c) >= 0) {
      kind = c;
      position++;
    } else {
      int codePoint = Character.codePointAt(source, position);
      throw error(
          c > ' ' && c <= '~'
              ? "unexpected character \"" + c + "\""
              : "unexpected character U+%04X".formatted(codePoint));
    }
  }

  private void skipIgnored() {
    while (position < source.length) {
      char c = source[position];
      if (c == '\n') {
        line++;
        lineStart = position + 1;
      } else if (c == '#') {
        while (position + 1 < source.length
            && at(position + 1) != '\n'
            && at(position + 1) != '\r') {
          position++;
        }
      } else if (c != ' ' && c != ',' && c != '\t' && c != '\r' && c != '\uFEFF') {
        return;
      }
      position++;
    }
  }

  private void name() {
    while (position < source.length && Names.isPart(source[position])) {
      position++;
    }
    kind = NAME;
  }

  private void number() {
    position += at(position) == '-' ? 1 : 0;
    if (at(position) == '0') {
      position++;
    } else {
      digits();
    }
    if (at(position) == '.') {
      position++;
      digits();
    }
    if (at(position) == 'e' || at(position) == 'E') {
      position += at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1;
      digits();
    }
    if (Names.isPart(at(position)) || at(position) == '.') {
      throw error("malformed number");
    }
    kind = NUMBER;
  }

  private void digits() {
    if (!Names.isDigit(at(position))) {
      throw error("malformed number");
    }
    while (Names.isDigit(at(position))) {
      position++;
    }
  }

  private void string() {
    for (char c = at(++position); c != '"'; c = at(++position)) {
      if (position >= source.length || c == '\n' || c == '\r') {
        throw error("the string has no end");
      }
      position += c == '\\' ? 1 : 0;
    }
    position++;
  }

  private boolean isTripleQuote(int index) {
    return at(index) == '"' && at(index + 1) == '"' && at(index + 2) == '"';
  }

  private void blockString() {
    position += 3;
    while (!isTripleQuote(position)) {
      if (position >= source.length) {
        throw error("the string has no end");
      }
      if (source[position] == '\n') {
        line++;
        lineStart = position + 1;
      }
      position += source[position] == '\\' && isTripleQuote(position + 1) ? 4 : 1;
    }
    position += 3;
  }
}
