package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.common.EmptyIfAbsent;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What routers have counted for stable and the canary.
 *
 * @param skipped how many requests they served without counting or comparing them, by cause
 */
record Evidence(
    ReleaseCounts canary, ReleaseCounts stable, Mirror mirror, Map<String, Long> skipped) {
  static final Evidence NONE = new Evidence(ReleaseCounts.NONE, ReleaseCounts.NONE, Mirror.NONE);

  Evidence(ReleaseCounts canary, ReleaseCounts stable, Mirror mirror) {
    this(canary, stable, mirror, Map.of());
  }

  Evidence plus(Evidence other) {
    return new Evidence(
        canary.plus(other.canary),
        stable.plus(other.stable),
        mirror.plus(other.mirror),
        sum(skipped, other.skipped));
  }

  private static Map<String, Long> sum(Map<String, Long> first, Map<String, Long> second) {
    var sum = new TreeMap<>(first);
    second.forEach((key, count) -> sum.merge(key, count, Long::sum));
    return sum;
  }

  /** The growth of both releases' counts. */
  Evidence since(Evidence earlier) {
    return new Evidence(canary.since(earlier.canary), stable.since(earlier.stable), Mirror.NONE);
  }

  record ReleaseCounts(Map<Scope, Counts> scopes) {
    static final ReleaseCounts NONE = new ReleaseCounts(Map.of());

    Counts in(Scope scope) {
      return scopes.getOrDefault(scope, Counts.NONE);
    }

    ReleaseCounts plus(ReleaseCounts other) {
      var sum = new HashMap<>(scopes);
      other.scopes.forEach((scope, counts) -> sum.merge(scope, counts, Counts::plus));
      return new ReleaseCounts(sum);
    }

    ReleaseCounts since(ReleaseCounts earlier) {
      var growth = new HashMap<>(scopes);
      growth.replaceAll((scope, counts) -> counts.since(earlier.in(scope)));
      return new ReleaseCounts(growth);
    }
  }

  /** How many mirrored answers were compared and differed, and at which schema coordinates. */
  record Mirror(long compared, long differing, @EmptyIfAbsent Map<String, Long> differences) {
    static final Mirror NONE = new Mirror(0, 0, Map.of());

    Mirror plus(Mirror other) {
      return new Mirror(
          compared + other.compared,
          differing + other.differing,
          sum(differences, other.differences));
    }
  }
}
