package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema, and what is wrong with its definitions although they can be parsed. */
public record Parsed(Schema schema, List<Mistake> mistakes) {

  /** A mistake, such as a type that is defined twice. */
  public record Mistake(String message, @Nullable String advice, List<Position> positions) {}
}
