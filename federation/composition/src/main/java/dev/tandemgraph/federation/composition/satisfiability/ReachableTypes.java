package dev.tandemgraph.federation.composition.satisfiability;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The subgraph types that keys lead to from some subgraph type. Many share one, so it compares by
 * identity.
 */
final class ReachableTypes {
  static final ReachableTypes NOWHERE = new ReachableTypes(List.of());

  final Set<SubgraphType> subgraphTypes;

  ReachableTypes(Collection<SubgraphType> subgraphTypes) {
    this.subgraphTypes = new LinkedHashSet<>(subgraphTypes);
  }

  boolean enters(SubgraphView subgraph) {
    return subgraphTypes.stream().anyMatch(subgraphType -> subgraphType.view.equals(subgraph));
  }
}
