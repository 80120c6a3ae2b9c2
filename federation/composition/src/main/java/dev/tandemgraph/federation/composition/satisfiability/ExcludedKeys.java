package dev.tandemgraph.federation.composition.satisfiability;

import java.util.HashSet;
import java.util.Set;

/**
 * What fetching a key's fields must not rely on: that key, and the subgraph it leads to.
 *
 * @param all whether no key may be used at all
 */
record ExcludedKeys(boolean all, Set<String> keys, Set<SubgraphView> subgraphs) {
  static final ExcludedKeys NONE = new ExcludedKeys(false, Set.of(), Set.of());
  static final ExcludedKeys ALL = new ExcludedKeys(true, Set.of(), Set.of());

  ExcludedKeys and(Key key, SubgraphView target) {
    ExcludedKeys more = new ExcludedKeys(all, new HashSet<>(keys), new HashSet<>(subgraphs));
    more.keys.add(key.fields);
    more.subgraphs.add(target);
    return more;
  }

  // Written out because the generated methods are slow to link in a cold JVM.
  @Override
  public boolean equals(Object other) {
    return other instanceof ExcludedKeys that
        && all == that.all
        && keys.equals(that.keys)
        && subgraphs.equals(that.subgraphs);
  }

  @Override
  public int hashCode() {
    return keys.hashCode() + subgraphs.hashCode();
  }
}
