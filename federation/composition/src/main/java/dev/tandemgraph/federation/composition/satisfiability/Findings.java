package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.schema.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a search found. */
final class Findings {
  /** One fault on a popular entity can fail each of its fields from each of its subgraphs. */
  private static final int MAX_FAILURES = 2000;

  private final Map<List<Object>, Failure> failures = new LinkedHashMap<>();
  private final Map<List<Object>, RuntimeTypes.Mismatch> mismatches = new LinkedHashMap<>();
  private final Map<Field, Set<SubgraphView>> subgraphsByMutation = new HashMap<>();
  private final Map<Field, Map<SubgraphView, Failure>> failuresByMutation = new LinkedHashMap<>();

  void add(Failure failure) {
    Field mutation = failure.state().mutation();
    if (mutation == null) {
      failures.putIfAbsent(failure.identity(), failure);
    } else {
      failuresByMutation
          .computeIfAbsent(mutation, field -> new LinkedHashMap<>())
          .putIfAbsent(requireNonNull(failure.mutatedIn()), failure);
    }
  }

  void add(RuntimeTypes.Mismatch mismatch) {
    mismatches.putIfAbsent(List.of(mismatch.field(), mismatch.common().isEmpty()), mismatch);
  }

  /** A shared mutation fails only if it does in each of its subgraphs. */
  void addCandidate(Field mutation, SubgraphView subgraph) {
    subgraphsByMutation.computeIfAbsent(mutation, field -> new HashSet<>()).add(subgraph);
  }

  boolean isFull() {
    return failures.size() >= MAX_FAILURES;
  }

  Collection<Failure> failures() {
    return failures.values();
  }

  Collection<RuntimeTypes.Mismatch> mismatches() {
    return mismatches.values();
  }

  /** The shared mutations that no one subgraph can serve, with a failure for each subgraph. */
  Map<Field, Collection<Failure>> failedMutations() {
    Map<Field, Collection<Failure>> failed = new LinkedHashMap<>();
    for (Map.Entry<Field, Map<SubgraphView, Failure>> entry : failuresByMutation.entrySet()) {
      if (entry.getValue().keySet().equals(subgraphsByMutation.get(entry.getKey()))) {
        failed.put(entry.getKey(), entry.getValue().values());
      }
    }
    return failed;
  }

  boolean hasErrors() {
    return !errorTraces().isEmpty();
  }

  /** Whether no error's query needs an override label to be both on and off. */
  boolean areAllPossible() {
    for (QueryPath queryPath : errorTraces()) {
      if (queryPath.assumedLabels() == null) {
        return false;
      }
    }
    return true;
  }

  private List<QueryPath> errorTraces() {
    List<QueryPath> traces = new ArrayList<>();
    for (Failure failure : failures.values()) {
      traces.add(failure.step());
    }
    for (Collection<Failure> each : failedMutations().values()) {
      for (Failure failure : each) {
        traces.add(failure.step());
      }
    }
    for (RuntimeTypes.Mismatch mismatch : mismatches.values()) {
      if (mismatch.common().isEmpty()) {
        traces.add(mismatch.state().queryPath());
      }
    }
    return traces;
  }

  /** Takes another search's query wherever it found the same fault, and its order of faults. */
  void preferExamplesOf(Findings other) {
    Map<List<Object>, Failure> own = new LinkedHashMap<>(failures);
    failures.clear();
    boolean partial = own.size() >= MAX_FAILURES;
    for (Map.Entry<List<Object>, Failure> found : other.failures.entrySet()) {
      if ((partial || own.containsKey(found.getKey()))
          && found.getValue().step().assumedLabels() != null) {
        failures.put(found.getKey(), found.getValue());
      }
    }
    if (!partial || failures.isEmpty()) {
      own.forEach(failures::putIfAbsent);
    }
    other.mismatches.forEach(mismatches::replace);
  }
}
