package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Walks the API, and follows every way to serve each step.
 *
 * <p>The hundreds of subgraphs that return a popular entity all have the same subgraphs in reach.
 * Their states share one {@link Expansion}, so the entity's fields are walked once, not hundreds of
 * times.
 */
final class Search {
  enum Mode {
    /**
     * Depth first. Searched states cover later ones, so the order decides which hints are given.
     */
    EXACT,
    FORGETTING_LABELS,
    /** Breadth first, for short examples. */
    SHORTEST_FIRST
  }

  private final Graph graph;
  private final Routes routes;
  private final WorkLimit work;
  private final Mode mode;
  private final SearchedStates visits;
  private final Findings findings = new Findings();
  private final Map<Set<Object>, Expansion> expansions = new HashMap<>();
  private final Deque<Expansion> pending = new ArrayDeque<>();

  Search(Graph graph, Routes routes, WorkLimit work, Mode mode) {
    this.graph = graph;
    this.routes = routes;
    this.work = work;
    this.mode = mode;
    this.visits = new SearchedStates(work);
  }

  Findings run() {
    for (TypeDef root : graph.roots()) {
      List<Option> options = new ArrayList<>();
      for (SubgraphType subgraphType : graph.definitions(root.name)) {
        options.add(new Option(subgraphType, History.NONE, false));
      }
      State start = new State(null, new QueryPath(null, root, Map.of()), root, options, null);
      follow(expansion(start, Map.of(), options), start, List.of());
    }
    boolean wide = mode == Mode.SHORTEST_FIRST;
    while (!pending.isEmpty() && !findings.isFull()) {
      Deque<State> states = (wide ? pending.getFirst() : pending.getLast()).next;
      State state = wide ? states.pollFirst() : states.pollLast();
      if (state != null) {
        visit(state);
      } else if (wide) {
        pending.removeFirst();
      } else {
        pending.removeLast();
      }
    }
    return findings;
  }

  private void visit(State state) {
    work.nowChecking(state.type());
    work.spend(state.options().size());
    Map<String, Boolean> labels = mode == Mode.EXACT ? state.queryPath().labels : Map.of();
    if (!visits.add(state, labels)) {
      return;
    }
    ReducedState reduced = new ReducedState(state, labels, routes);
    Expansion expansion = expansions.get(reduced.identity);
    if (expansion == null) {
      expansion = expansion(state, labels, reduced.options());
      expansions.put(reduced.identity, expansion);
    }
    follow(expansion, state, reduced.leafOptions);
  }

  private void follow(Expansion expansion, State state, List<Option> leafOptions) {
    expansion.reportGaps(state, leafOptions);
    pending.add(expansion);
  }

  private Expansion expansion(
      State state, Map<String, Boolean> labels, Collection<Option> options) {
    Expansion expansion = new Expansion(graph, routes, work, findings, state, labels);
    expansion.fill(options);

    return expansion;
  }
}
