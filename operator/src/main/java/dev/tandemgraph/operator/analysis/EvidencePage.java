package dev.tandemgraph.operator.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.operator.analysis.Evidence.Mirror;
import dev.tandemgraph.operator.analysis.Evidence.ReleaseCounts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a front serves at /evidence. */
record EvidencePage(
    int formatVersion,
    @Nullable String instance,
    @Nullable String epoch,
    @EmptyIfAbsent Map<String, ReleaseJson> arms,
    @Nullable Mirror mirror,
    @EmptyIfAbsent Map<String, Long> skipped) {
  private static final int FORMAT_VERSION = 1;

  record ReleaseJson(
      @Nullable CountsJson all,
      @Nullable CountsJson changed,
      @Nullable CountsJson mutations,
      @EmptyIfAbsent Map<String, CountsJson> operations) {}

  record CountsJson(
      long requests,
      long httpFailures,
      long graphqlErrors,
      @EmptyIfAbsent Map<Integer, Long> latency) {}

  static EvidencePage parse(String json) throws IOException {
    EvidencePage page;
    try {
      page = Json.read(json, EvidencePage.class);
    } catch (UncheckedIOException e) {
      throw new IOException("its answer is not evidence in JSON", e);
    }
    if (page == null || page.formatVersion() != FORMAT_VERSION) {
      throw new IOException("its evidence is not in format version " + FORMAT_VERSION);
    }
    return page;
  }

  Evidence about(RolloutPlan plan) {
    return new Evidence(
        countsOf(plan.canary()),
        countsOf(plan.stable()),
        requireNonNullElse(mirror, Mirror.NONE),
        skipped);
  }

  private ReleaseCounts countsOf(String release) {
    ReleaseJson counted = arms.get(release);
    if (counted == null) {
      return ReleaseCounts.NONE;
    }
    var scopes = new HashMap<Scope, Counts>();
    scopes.put(Scope.ALL, counts(counted.all()));
    scopes.put(Scope.CHANGED, counts(counted.changed()));
    scopes.put(Scope.MUTATIONS, counts(counted.mutations()));
    counted.operations().forEach((key, json) -> scopes.put(Scope.ofOperation(key), counts(json)));
    return new ReleaseCounts(scopes);
  }

  private static Counts counts(@Nullable CountsJson json) {
    return json == null
        ? Counts.NONE
        : new Counts(
            json.requests(),
            json.httpFailures() + json.graphqlErrors(),
            Histogram.of(json.latency()));
  }
}
