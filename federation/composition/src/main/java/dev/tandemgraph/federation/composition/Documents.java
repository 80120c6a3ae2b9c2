package dev.tandemgraph.federation.composition;

import dev.tandemgraph.federation.composition.problem.SizeLimits;
import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.syntax.Nesting;
import graphql.language.Document;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledException;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import org.jspecify.annotations.Nullable;

/** Parses GraphQL text with Tandem's limits, which admit the largest real schemas. */
public final class Documents {
  /** The longest document, in characters. */
  public static final int MAX_CHARACTERS = SizeLimits.MAX_CHARACTERS;

  /** Lists, input objects and selections can always be nested this deep. */
  public static final int MAX_NESTING = SizeLimits.MAX_NESTING;

  /** The grammar spends up to three rules on a level of nesting, and some to get there. */
  private static final int MAX_RULE_DEPTH = 3 * MAX_NESTING + 20;

  /** The parser keeps every token, even blanks and comments, and cannot be stopped among those. */
  private static final int MAX_TOKENS =
      (int) Math.min(Runtime.getRuntime().maxMemory() / 256, Integer.MAX_VALUE);

  private Documents() {}

  /**
   * Parses a schema or an operation; a leading byte order mark is ignored.
   *
   * @throws InvalidSyntaxException if the text is malformed, or its subclass {@link LimitException}
   *     if it is too long or too deeply nested
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Document parse(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new LimitException(SizeLimits.tooLong(text), null);
    }
    // The parser's look-ahead takes minutes over deep nesting before its own check sees it.
    Position tooDeep = Nesting.deeperThan(SizeLimits.MAX_BRACKETS, text);
    if (tooDeep != null) {
      throw tooDeep(new SourceLocation(tooDeep.line(), tooDeep.column()));
    }
    ParserOptions options =
        ParserOptions.newParserOptions()
            .maxCharacters(Integer.MAX_VALUE)
            .maxTokens(MAX_TOKENS)
            .maxWhitespaceTokens(MAX_TOKENS)
            .maxRuleDepth(MAX_RULE_DEPTH)
            .captureLineComments(false)
            .readerTrackData(false)
            .parsingListener(token -> Cancellation.check())
            .build();
    try {
      return Parser.parse(
          ParserEnvironment.newParserEnvironment().document(text).parserOptions(options).build());
    } catch (ParseCancelledTooDeepException e) {
      throw tooDeep(e.getLocation());
    } catch (ParseCancelledException e) {
      throw new LimitException(
          "The document has more than "
              + MAX_TOKENS
              + " tokens or blanks, which is all that this process has memory for.",
          e.getLocation());
    } catch (StackOverflowError e) {
      // The parser's look-ahead recurses before its own depth check sees the nesting.
      throw tooDeep(null);
    }
  }

  private static LimitException tooDeep(@Nullable SourceLocation at) {
    return new LimitException(SizeLimits.TOO_DEEP, at);
  }

  /** A document is past one of the limits. */
  public static final class LimitException extends InvalidSyntaxException {
    private static final long serialVersionUID = 1;

    private LimitException(String message, @Nullable SourceLocation at) {
      super(message, at, null, null, null);
    }
  }
}
