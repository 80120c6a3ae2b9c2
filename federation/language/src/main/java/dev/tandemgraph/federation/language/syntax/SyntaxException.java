package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.Position;

/** Text that is not GraphQL, or that is nested too deeply. */
public final class SyntaxException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  public final transient Position at;
  public final boolean tooDeep;
  private final String reason;

  SyntaxException(String reason, Position at, boolean tooDeep) {
    super(at.source() + ":" + at.line() + ":" + at.column() + ": " + reason);
    this.reason = reason;
    this.at = at;
    this.tooDeep = tooDeep;
  }

  /** What is wrong, as a clause without the place. */
  public String reason() {
    return reason;
  }
}
