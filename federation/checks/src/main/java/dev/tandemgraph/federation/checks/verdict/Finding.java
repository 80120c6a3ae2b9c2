package dev.tandemgraph.federation.checks.verdict;

import dev.tandemgraph.federation.checks.diff.Change;
import dev.tandemgraph.federation.checks.usage.Users;

/** A change, with whom it affects and what follows from that. */
public record Finding(Change change, Outcome outcome, Users users) {

  /** What follows. The names appear in JSON output. */
  public enum Outcome {
    /** Breaking, and clients use it. */
    IN_USE,
    /** Breaking, and there is too little history to say whether clients use it. */
    UNKNOWN,
    /** Breaking, and its author accepts that. */
    ACCEPTED,
    /** Breaking, with fewer calls than the policy's minimum. */
    RARELY_USED,
    /** Breaking, and nobody uses it. */
    UNUSED,
    NOT_BREAKING
  }

  public boolean fails() {
    return outcome == Outcome.IN_USE || outcome == Outcome.UNKNOWN;
  }

  /** The change and its outcome as one sentence, without the users. */
  public String summary() {
    return change.description()
        + switch (outcome) {
          case IN_USE -> ", which breaks clients";
          case UNKNOWN -> ", and its usage is unknown";
          case ACCEPTED -> ", which its author accepts";
          case RARELY_USED -> ", and clients made fewer affected calls than the minimum count";
          case UNUSED -> ", and no client is affected";
          case NOT_BREAKING -> "";
        };
  }

  /** The summary with its first users, on one line. */
  public String describe(int userLimit) {
    return users.isEmpty()
        ? summary()
        : summary() + ": " + String.join(", ", users.describe(userLimit));
  }
}
