package dev.tandemgraph.operator.subgraph;

import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.Health;
import org.jspecify.annotations.Nullable;

/** What a Subgraph's spec comes to, once everything that it refers to has been read. */
public sealed interface Resolution {

  /**
   * The revision is known.
   *
   * @param sdl absent when it has to be asked of the revision's pods
   */
  record Resolved(Revision.Stored stored, @Nullable String sdl) implements Resolution {}

  /**
   * It is not, for this reason.
   *
   * @param timedOut whether another try may resolve it, with nothing changed
   */
  record Unresolved(Health health, boolean timedOut) implements Resolution {
    Unresolved(Health health) {
      this(health, false);
    }
  }
}
