package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Subgraphs that share a field of an abstract type must be able to return the same objects. */
final class RuntimeTypes {
  /**
   * A shared field whose subgraphs know different types.
   *
   * @param common the types of the API that all of them can return
   */
  record Mismatch(Field field, State state, List<SubgraphType> subgraphTypes, Set<String> common) {}

  private RuntimeTypes() {}

  /** Says whether the search can go on below the field. */
  static boolean check(Graph graph, Routes routes, Field field, State state, Findings findings) {
    if (state.options().size() < 2 || !state.type().kind.isAbstract() || !graph.isShared(field)) {
      return true;
    }
    Set<String> inApi = graph.ranks(state.type()).keySet();
    List<SubgraphType> subgraphTypes = new ArrayList<>();
    Set<Set<String>> variants = new HashSet<>();
    List<SubgraphView> abstractIn = new ArrayList<>();
    for (Option option : state.options()) {
      if (option.subgraphType().type.kind.isAbstract()) {
        abstractIn.add(option.subgraphType().view);
      }
      Set<String> names = of(option.subgraphType());
      // A lone type that the API lacks is taken for an interface object, which stands for any.
      if (names.size() != 1 || inApi.containsAll(names)) {
        subgraphTypes.add(option.subgraphType());
        variants.add(names);
      }
    }
    boolean compared =
        abstractIn.size() > 1
            || (abstractIn.size() == 1 && hasSeveralWaysInto(abstractIn.get(0), state, routes));
    if (!compared || variants.isEmpty() || variants.equals(Set.of(Set.of()))) {
      return true;
    }
    Set<String> common = new TreeSet<>(variants.iterator().next());
    common.retainAll(inApi);
    for (Set<String> variant : variants) {
      common.retainAll(variant);
    }
    if (common.isEmpty() || variants.size() > 1) {
      findings.add(new Mismatch(field, state, subgraphTypes, common));
    }
    return !common.isEmpty();
  }

  /**
   * The reference compares types only if two ways of serving the query end in an abstract type,
   * even in the same subgraph. It leaves out a way by key to where the router could have stayed.
   */
  private static boolean hasSeveralWaysInto(SubgraphView subgraph, State end, Routes routes) {
    SubgraphView target = subgraph;
    for (State state = end.previous();
        state != null && state.previous() != null;
        state = state.previous()) {
      List<SubgraphView> sources = new ArrayList<>();
      for (Option option : state.options()) {
        SubgraphView from = option.subgraphType().view;
        if (from.equals(target) || routes.reach(option.subgraphType()).enters(target)) {
          sources.add(from);
        }
      }
      if (sources.size() > 1 && (!sources.contains(target) || wasNarrowAlready(state, target))) {
        return true;
      }
      target = sources.isEmpty() || sources.contains(target) ? target : sources.get(0);
    }
    return false;
  }

  /** Whether a subgraph returned an object type where the query needed a type condition. */
  private static boolean wasNarrowAlready(State state, SubgraphView subgraph) {
    State before = requireNonNull(state.previous());
    return before.type().kind.isAbstract()
        && before.options().stream()
            .map(Option::subgraphType)
            .anyMatch(
                subgraphType ->
                    subgraphType.view.equals(subgraph)
                        && subgraphType.type.name.equals(state.type().name));
  }

  static Set<String> of(SubgraphType subgraphType) {
    Set<String> names = new TreeSet<>();
    for (TypeDef type : subgraphType.view.possibleTypes(subgraphType.type)) {
      names.add(type.name);
    }
    return names;
  }
}
