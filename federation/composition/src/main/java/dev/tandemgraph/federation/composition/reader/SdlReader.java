package dev.tandemgraph.federation.composition.reader;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.problem.SizeLimits;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.Parsed;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import dev.tandemgraph.federation.language.syntax.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Parses a subgraph's schema within the limits, and reports its mistakes as diagnostics. */
final class SdlReader {
  private SdlReader() {}

  /** The schema, or null if the text cannot be parsed. */
  static @Nullable Schema read(String subgraph, String sdl, Problems problems) {
    if (sdl.length() > SizeLimits.MAX_CHARACTERS) {
      problems.add(Code.LIMIT_EXCEEDED, SizeLimits.tooLong(sdl), new Position(subgraph, 1, 1));
      return null;
    }
    try {
      Parsed parsed = SdlParser.asWritten(sdl, subgraph, SizeLimits.MAX_BRACKETS);
      for (Parsed.Mistake mistake : parsed.mistakes()) {
        problems.add(
            Code.INVALID_GRAPHQL,
            mistake.message(),
            requireNonNullElse(mistake.advice(), Code.INVALID_GRAPHQL.advice),
            mistake.positions());
      }
      return parsed.schema();
    } catch (SyntaxException e) {
      if (e.tooDeep) {
        problems.add(Code.LIMIT_EXCEEDED, SizeLimits.TOO_DEEP, e.at);
      } else {
        problems.add(Code.INVALID_GRAPHQL, "Syntax error: " + e.reason() + ".", e.at);
      }
      return null;
    }
  }
}
