package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.composition.Documents;
import dev.tandemgraph.federation.language.Cancellation;
import graphql.language.Directive;
import graphql.language.Document;
import graphql.language.Node;
import graphql.language.ObjectField;
import graphql.language.SourceLocation;
import graphql.language.StringValue;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.ParsingListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A parsed schema together with its text, for pointing into it and for blanking parts of it. */
final class SchemaText {
  private final String text;
  private final int[] lineStarts;
  private final Document document;
  private final TreeMap<Integer, String> tokens = new TreeMap<>();

  /** Offsets into the text; the end is exclusive. */
  record Span(int start, int end) {}

  /** Throws {@link graphql.parser.InvalidSyntaxException} unless the text is GraphQL. */
  SchemaText(String text) {
    // Only this parse is safe at any depth, and only the one below reports the tokens.
    document = Documents.parse(text);
    this.text = text;
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    ParserOptions options =
        ParserOptions.getDefaultSdlParserOptions().transform(it -> it.parsingListener(this::note));
    Parser.parse(
        ParserEnvironment.newParserEnvironment().document(text).parserOptions(options).build());
  }

  private void note(ParsingListener.Token token) {
    Cancellation.check();
    tokens.put(offset(token.getLine(), token.getCharPositionInLine()), token.getText());
  }

  Document document() {
    return document;
  }

  int start(Node<?> node) {
    if (node instanceof ObjectField field) {
      // The parser locates only its value; the name is two tokens earlier.
      return tokens.lowerKey(tokens.lowerKey(start(field.getValue())));
    }
    SourceLocation location = Objects.requireNonNull(node.getSourceLocation());
    return offset(location.getLine(), location.getColumn() - 1);
  }

  /** Where a character of a string's value was written, before escapes and indentation went. */
  int start(StringValue string, int index) {
    String value = Objects.requireNonNull(string.getValue());
    int at = start(string);
    if (text.startsWith("\"\"\"", at)) {
      at += 2;
      for (int i = 0; i <= index && i < value.length(); i++) {
        at = Math.max(at, text.indexOf(value.charAt(i), at + 1));
      }
      return index < value.length() ? at : at + 1;
    }
    at++;
    for (int i = 0; i < index && i < value.length(); i++) {
      if (text.startsWith("\\u{", at)) {
        i += Character.charCount(value.codePointAt(i)) - 1;
        at = text.indexOf('}', at) + 1;
      } else {
        at += text.startsWith("\\u", at) ? 6 : text.charAt(at) == '\\' ? 2 : 1;
      }
    }
    return at;
  }

  SourceLocation locate(int offset) {
    Cancellation.check();
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new SourceLocation(line + 1, text.codePointCount(lineStarts[line], offset) + 1);
  }

  Span span(Directive directive) {
    int start = start(directive);
    for (var token : tokens.tailMap(start, false).entrySet()) {
      // Values hold no parentheses, so the first one to close ends the arguments.
      if (directive.getArguments().isEmpty() || token.getValue().equals(")")) {
        return new Span(start, token.getKey() + token.getValue().length());
      }
    }
    throw new IllegalStateException("the parser accepted an unfinished directive");
  }

  /** From the start of the document's definition at this index to the start of the next. */
  Span definition(int index) {
    var definitions = new ArrayList<Node<?>>();
    document.getDefinitions().forEach(definitions::add);
    int end = index + 1 < definitions.size() ? start(definitions.get(index + 1)) : text.length();
    return new Span(start(definitions.get(index)), end);
  }

  /** The text with spaces for these spans, so that everything else keeps its line and column. */
  String without(List<Span> spans) {
    var blank = new boolean[text.length()];
    spans.forEach(span -> Arrays.fill(blank, span.start(), span.end(), true));
    var result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!blank[i] || c == '\n' || c == '\r') {
        result.append(c);
      } else if (!Character.isLowSurrogate(c)) {
        result.append(' ');
      }
    }
    return result.toString();
  }

  private int offset(int line, int codePoints) {
    return text.offsetByCodePoints(lineStarts[line - 1], codePoints);
  }
}
