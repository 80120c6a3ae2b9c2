package dev.tandemgraph.federation.composition.satisfiability;

/**
 * One way in which a router can have served a query so far.
 *
 * @param byKey whether its last move was to enter the subgraph by a key
 */
record Option(SubgraphType subgraphType, History history, boolean byKey) {
  // Written out because the generated methods are slow to link in a cold JVM.
  @Override
  public boolean equals(Object other) {
    return other instanceof Option that
        && subgraphType.equals(that.subgraphType)
        && byKey == that.byKey
        && history.equals(that.history);
  }

  @Override
  public int hashCode() {
    return subgraphType.hashCode() + history.hashCode();
  }
}
