package dev.tandemgraph.federation.composition.satisfiability;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The subgraph types that keys lead to from some subgraph type. Many share one, so it compares by
 * identity.
 */
final class Reach {
  static final Reach NOWHERE = new Reach(List.of());

  final Set<SubgraphType> subgraphTypes;

  Reach(Collection<SubgraphType> subgraphTypes) {
    this.subgraphTypes = new LinkedHashSet<>(subgraphTypes);
  }

  boolean enters(SubgraphView subgraph) {
    return subgraphTypes.stream().anyMatch(subgraphType -> subgraphType.view.equals(subgraph));
  }
}
