package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.composition.merge.Supergraph;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports the queries that the API allows and the subgraphs cannot serve. */
public final class Satisfiability {
  /** The work limit is this many steps, plus {@link #STEPS_PER_FIELD} for each subgraph field. */
  private static final long BASE_STEPS = 2_000_000;

  private static final long STEPS_PER_FIELD = 100;

  /** What may be spent on every combination of override labels before trying a cheaper way. */
  private static final long STEPS_FOR_LABELS = 100_000;

  private final Graph graph;
  private final WorkLimit work = new WorkLimit();
  private final Routes routes;
  private final long limit;

  private Satisfiability(Supergraph supergraph) {
    graph = new Graph(supergraph);
    routes = new Routes(graph, work);
    limit = BASE_STEPS + STEPS_PER_FIELD * graph.fieldCount();
  }

  public static void check(Supergraph supergraph, Problems problems) {
    new Satisfiability(supergraph).report(problems);
  }

  private void report(Problems problems) {
    try {
      Findings findings = search();
      if (findings.hasErrors()) {
        shorten(findings);
      }
      work.allow(limit);
      new Report(graph, routes).write(findings, problems);
    } catch (WorkLimit.ExceededException exceeded) {
      problems.add(Code.LIMIT_EXCEEDED, exceeded.problem, exceeded.advice, List.of(exceeded.at));
    }
  }

  /**
   * A label has one value throughout a query, and tracking that can double the work with each
   * label. Forgetting it only adds queries, so it settles all but a failure that needs both values.
   */
  private Findings search() {
    if (graph.hasLabels()) {
      Findings exact = attempt(Search.Mode.EXACT, STEPS_FOR_LABELS);
      if (exact != null) {
        return exact;
      }
      Findings loose = run(Search.Mode.FORGETTING_LABELS, limit);
      if (loose.areAllPossible()) {
        return loose;
      }
    }
    return run(Search.Mode.EXACT, limit);
  }

  /** Going depth first finds faults at the end of long detours, which no one wants to read. */
  private void shorten(Findings findings) {
    Findings shortest = attempt(Search.Mode.SHORTEST_FIRST, limit);
    if (shortest != null) {
      findings.preferExamplesOf(shortest);
    }
  }

  private @Nullable Findings attempt(Search.Mode mode, long steps) {
    try {
      return run(mode, steps);
    } catch (WorkLimit.ExceededException exceeded) {
      return null;
    }
  }

  private Findings run(Search.Mode mode, long steps) {
    work.allow(steps);
    return new Search(graph, routes, work, mode).run();
  }
}
