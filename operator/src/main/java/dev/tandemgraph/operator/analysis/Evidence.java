package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.common.EmptyIfAbsent;
import java.util.HashMap;
import java.util.Map;

/** What routers have counted for stable and the canary. */
record Evidence(ReleaseCounts canary, ReleaseCounts stable, Mirror mirror) {
  static final Evidence NONE = new Evidence(ReleaseCounts.NONE, ReleaseCounts.NONE, Mirror.NONE);

  Evidence plus(Evidence other) {
    return new Evidence(
        canary.plus(other.canary), stable.plus(other.stable), mirror.plus(other.mirror));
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
      var sum = new HashMap<>(differences);
      other.differences.forEach((coordinate, count) -> sum.merge(coordinate, count, Long::sum));
      return new Mirror(compared + other.compared, differing + other.differing, sum);
    }
  }
}
