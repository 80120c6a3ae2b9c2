package dev.tandemgraph.federation.composition.merge;

import org.jspecify.annotations.Nullable;

/**
 * A subgraph field's part in an {@code @override}.
 *
 * @param label the condition of a gradual move, under which both subgraphs still resolve the field
 */
public record OverrideRole(Side side, @Nullable String label) {

  /** Whether the field takes over or is taken over. */
  public enum Side {
    OVERRIDING,
    /** Overridden, but its subgraph still needs the field for a field set or an interface. */
    OVERRIDDEN_BUT_NEEDED,
    OVERRIDDEN
  }

  /** Whether the subgraph no longer resolves the field under any condition. */
  public boolean isFinal() {
    return side != Side.OVERRIDING && label == null;
  }
}
