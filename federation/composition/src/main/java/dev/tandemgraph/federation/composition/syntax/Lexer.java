package dev.tandemgraph.federation.composition.syntax;

import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.composition.problem.Cancellation;
import dev.tandemgraph.federation.composition.schema.Names;

/** Splits GraphQL text into tokens, one token ahead. A punctuator's kind is its own character. */
final class Lexer {
  static final char NAME = 'n';
  static final char STRING = 's';
  static final char NUMBER = '0';
  static final char SPREAD = '.';
  static final char END = 'e';

  private final String subgraph;
  private final char[] source;
  private final boolean builtIn;
  private int position;
  private int line = 1;
  private int lineStart;
  private int tokenLine;
  private int tokenColumn;
  private char kind;
  private String text = "";

  /** For a schema, which is one of the composer's own if it has no subgraph. */
  Lexer(String subgraph, String source) {
    this(subgraph, source, subgraph.isEmpty());
  }

  /** For a user's text whose subgraph does not matter. */
  Lexer(String source) {
    this("", source, false);
  }

  private Lexer(String subgraph, String source, boolean builtIn) {
    this.subgraph = subgraph;
    this.source = source.toCharArray();
    this.builtIn = builtIn;
    advance();
  }

  char kind() {
    return kind;
  }

  Location location() {
    return new Location(subgraph, "", tokenLine, tokenColumn);
  }

  boolean skip(char wanted) {
    if (kind != wanted) {
      return false;
    }
    advance();
    return true;
  }

  boolean skipKeyword(String keyword) {
    return kind == NAME && text.equals(keyword) && skip(NAME);
  }

  /** Consumes a token of the given kind, and returns its text if it has any. */
  String take(char wanted) {
    String taken = text;
    if (!skip(wanted)) {
      throw new SyntaxException("expected " + describe(wanted) + " but found " + describe(kind));
    }
    return taken;
  }

  private static String describe(char kind) {
    return switch (kind) {
      case NAME -> "a name";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case END -> "the end of the text";
      default -> "\"" + kind + "\"";
    };
  }

  private char at(int index) {
    return index < source.length ? source[index] : '\0';
  }

  private void advance() {
    if (!builtIn) {
      Cancellation.check();
    }
    skipIgnored();
    tokenLine = line;
    tokenColumn = position - lineStart + 1;
    char c = at(position);
    if (position >= source.length) {
      kind = END;
    } else if (Names.isStart(c)) {
      name();
    } else if (c == '"') {
      kind = STRING;
      text = isTripleQuote(position) ? blockString() : string();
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
      throw new SyntaxException(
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
    int start = position;
    while (position < source.length && Names.isPart(source[position])) {
      position++;
    }
    kind = NAME;
    text = new String(source, start, position - start);
  }

  private void number() {
    int start = position;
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
      throw new SyntaxException("malformed number");
    }
    kind = NUMBER;
    text = new String(source, start, position - start);
  }

  private void digits() {
    if (!Names.isDigit(at(position))) {
      throw new SyntaxException("malformed number");
    }
    while (Names.isDigit(at(position))) {
      position++;
    }
  }

  private String string() {
    int start = ++position;
    boolean escaped = false;
    for (char c = at(position); c != '"'; c = at(++position)) {
      if (position >= source.length || c == '\n' || c == '\r') {
        throw new SyntaxException("unterminated string");
      }
      if (c == '\\') {
        escaped = true;
        position++;
      }
    }
    String raw = new String(source, start, position++ - start);
    return escaped ? StringLiterals.unescape(raw) : raw;
  }

  private boolean isTripleQuote(int index) {
    return at(index) == '"' && at(index + 1) == '"' && at(index + 2) == '"';
  }

  private String blockString() {
    position += 3;
    int start = position;
    while (!isTripleQuote(position)) {
      if (position >= source.length) {
        throw new SyntaxException("unterminated string");
      }
      if (source[position] == '\n') {
        line++;
        lineStart = position + 1;
      }
      position += source[position] == '\\' && isTripleQuote(position + 1) ? 4 : 1;
    }
    position += 3;
    return StringLiterals.dedent(new String(source, start, position - 3 - start));
  }
}
