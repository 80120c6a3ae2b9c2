package dev.tandemgraph.federation.composition.satisfiability;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a router's way to a subgraph type means for its next steps.
 *
 * @param known the context arguments that it can fill
 * @param mutatedIn the subgraph that ran a shared mutation, which no other may run again
 */
record History(Set<Contexts.Read> known, @Nullable SubgraphView mutatedIn) {
  static final History NONE = new History(Set.of(), null);

  // Written out because the generated methods are slow to link in a cold JVM.
  @Override
  public boolean equals(Object other) {
    return other instanceof History that
        && Objects.equals(mutatedIn, that.mutatedIn)
        && known.equals(that.known);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(mutatedIn) + known.hashCode();
  }
}
