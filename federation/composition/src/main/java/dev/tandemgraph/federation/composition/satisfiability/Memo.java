package dev.tandemgraph.federation.composition.satisfiability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers answers to questions that can depend on themselves. A question met while it is being
 * answered gets the answer "no", and what rests on that guess is not kept.
 */
final class Memo {
  private static final int NO_GUESS = Integer.MAX_VALUE;

  private final WorkLimit work;
  private final Map<List<Object>, Object> answers = new HashMap<>();
  private final Map<List<Object>, Integer> openAtDepth = new HashMap<>();
  private int shallowestGuess = NO_GUESS;

  Memo(WorkLimit work) {
    this.work = work;
  }

  <T> T answer(List<Object> question, Class<T> kind, T no, Supplier<T> compute) {
    Object known = answers.get(question);
    if (known != null) {
      return kind.cast(known);
    }
    int depth = openAtDepth.size();
    Integer open = openAtDepth.putIfAbsent(question, depth);
    if (open != null) {
      shallowestGuess = Math.min(shallowestGuess, open);
      return no;
    }
    int outerGuess = shallowestGuess;
    shallowestGuess = NO_GUESS;
    try {
      work.descend();
      T answer = compute.get();
      work.ascend();
      if (shallowestGuess >= depth) {
        answers.put(question, answer);
      }
      return answer;
    } finally {
      openAtDepth.remove(question);
      shallowestGuess = Math.min(outerGuess, shallowestGuess >= depth ? NO_GUESS : shallowestGuess);
    }
  }
}
