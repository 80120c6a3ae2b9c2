package dev.tandemgraph.operator.supergraph;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * When traffic was moved off each of one Supergraph's leaving fleets. That can be long after the
 * decision to move it, if the operator was down or a write was refused, and a drain counts from the
 * move. It is kept only in memory: after a restart, a drain starts again.
 */
public final class TrafficMoves {
  private final InstantSource clock;
  private final Map<String, Instant> byRelease = new ConcurrentHashMap<>();

  public TrafficMoves(InstantSource clock) {
    this.clock = clock;
  }

  public Map<String, Instant> times() {
    return Map.copyOf(byRelease);
  }

  /** Forgets the other releases, which may be about to get traffic again. */
  void expect(Collection<String> leaving) {
    byRelease.keySet().retainAll(leaving);
  }

  void confirm(Collection<String> leaving) {
    leaving.forEach(release -> byRelease.putIfAbsent(release, clock.instant()));
  }
}
