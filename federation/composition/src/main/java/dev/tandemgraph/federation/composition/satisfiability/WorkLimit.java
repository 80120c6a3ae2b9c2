package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Schema;

/** Counts steps, so that a check that grows out of hand ends soon, and alike on every machine. */
final class WorkLimit {
  private static final int STEPS_BETWEEN_CANCELLATION_CHECKS = 4096;
  private static final int MAX_DEPTH = 250;

  private long limit;
  private long spent;
  private long nextCheck;
  private int depth;
  private Element subject = new Schema(Position.NOWHERE);

  /** Starts counting afresh. */
  void allow(long steps) {
    limit = steps;
    spent = 0;
    nextCheck = 0;
    depth = 0;
  }

  /** Names what a refusal points at. */
  void nowChecking(Element element) {
    subject = element;
  }

  void spend(int steps) {
    spent += steps;
    if (spent >= nextCheck) {
      nextCheck = spent + STEPS_BETWEEN_CANCELLATION_CHECKS;
      Cancellation.check();
      if (spent > limit) {
        throw new ExceededException(
            "Checking that every query can be served takes more than "
                + limit
                + " steps, the limit for a graph of this size. The check had reached "
                + subject
                + ".",
            "Share fewer object-valued fields among different sets of subgraphs, give the types they return a @key, or finish some progressive @override migrations.",
            subject.at);
      }
    }
  }

  /** Starts on a field set, or a part of one, that another depends on. */
  void descend() {
    spend(1);
    if (++depth > MAX_DEPTH) {
      throw new ExceededException(
          "The field sets that "
              + subject
              + " needs depend on one another more than "
              + MAX_DEPTH
              + " levels deep.",
          "Shorten the chain of @requires and nested @key fields.",
          subject.at);
    }
  }

  void ascend() {
    depth--;
  }

  /** The check is past a limit. */
  static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String problem;
    final String advice;
    final transient Position at;

    private ExceededException(String problem, String advice, Position at) {
      super(problem, null, false, false);
      this.problem = problem;
      this.advice = advice;
      this.at = at;
    }
  }
}
