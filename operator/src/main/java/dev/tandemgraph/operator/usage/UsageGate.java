package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.verdict.Policy;
import dev.tandemgraph.federation.checks.verdict.SchemaCheck;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Decides whether a candidate's API schema would break a client of the live one. */
public final class UsageGate {
  /** Counts move all the time, and each new message is a status write. */
  private static final Duration MESSAGE_LIFETIME = Duration.ofMinutes(1);

  /**
   * The decision.
   *
   * @param message for the subgraph's author; empty on a pass
   * @param inUse the coordinates whose changes break clients
   */
  public record Result(boolean passed, String message, List<String> warnings, List<String> inUse) {
    private static final Result PASS = new Result(true, "", List.of(), List.of());
  }

  /** Adds other graphs' usage to a graph's own. */
  interface Sources {
    Usage addTo(Usage own, Supergraph supergraph, Instant now);
  }

  private record Reported(Object summary, Result result, Instant at) {}

  private final BiFunction<Supergraph, Instant, Usage> usage;
  private final Sources sources;
  private final BiConsumer<Supergraph, Set<String>> noteAdditions;
  private final Map<List<String>, Reported> recent = new LinkedHashMap<>();

  public UsageGate(KubernetesClient client, UsageCollector collector, UsageSources sources) {
    this(
        (supergraph, now) ->
            ClusterUsage.withManifests(client, supergraph, collector.usage(supergraph, now)),
        sources::addTo,
        collector::noteAdditions);
  }

  UsageGate(
      BiFunction<Supergraph, Instant, Usage> usage,
      Sources sources,
      BiConsumer<Supergraph, Set<String>> noteAdditions) {
    this.sources = sources;
    this.noteAdditions = noteAdditions;
    this.usage = usage;
  }

  /** May read from the API server, so it belongs on a background thread. */
  public Result check(
      Supergraph supergraph,
      String liveApiSdl,
      String candidateApiSdl,
      Set<String> acceptedChanges,
      Instant now) {
    if (liveApiSdl.equals(candidateApiSdl)) {
      return Result.PASS;
    }
    var check =
        new SchemaCheck(
            SdlParser.parse(liveApiSdl, "live schema"),
            SdlParser.parse(candidateApiSdl, "candidate"));
    var result =
        check.needsUsage()
            ? judge(
                supergraph, check, Digests.of(liveApiSdl, candidateApiSdl), acceptedChanges, now)
            : Result.PASS;
    if (result.passed()) {
      noteAdditions.accept(supergraph, check.additions());
    }
    return result;
  }

  private Result judge(
      Supergraph supergraph,
      SchemaCheck check,
      String schemas,
      Set<String> acceptedChanges,
      Instant now) {
    var message =
        verdict(supergraph, check, supergraph.getSpec().checks().warnOnly(), acceptedChanges, now);
    var metadata = supergraph.getMetadata();
    var key = List.of(metadata.getNamespace(), metadata.getName(), schemas);
    return steady(key, new Reported(message.summary(), message.result(), now));
  }

  private GateMessage verdict(
      Supergraph supergraph,
      SchemaCheck check,
      boolean warnOnly,
      Set<String> acceptedChanges,
      Instant now) {
    var checks = supergraph.getSpec().checks();
    var policy =
        new Policy(
            checks.minCount(), Set.copyOf(checks.ignoredClients()), warnOnly, acceptedChanges);
    return new GateMessage(
        check.judge(sources.addTo(usage.apply(supergraph, now), supergraph, now), policy));
  }

  /**
   * For a preview, which leaves no trace in the usage record. Empty if no change could break a
   * client. Likewise belongs on a background thread.
   */
  public Optional<PreviewStatus.Check> report(
      Supergraph supergraph, String liveApiSdl, String previewApiSdl, Instant now) {
    var accepted = Set.copyOf(supergraph.getSpec().checks().acceptedChanges());
    return Optional.of(
            new SchemaCheck(
                SdlParser.parse(liveApiSdl, "live schema"),
                SdlParser.parse(previewApiSdl, "preview")))
        .filter(SchemaCheck::needsUsage)
        .map(check -> verdict(supergraph, check, false, accepted, now).forPreview());
  }

  /**
   * For a rollback, which usage does not stop, and which waits for no other graph. Likewise belongs
   * on a background thread.
   */
  public List<String> warnings(
      Supergraph supergraph, String liveApiSdl, String earlierApiSdl, Instant now) {
    return RollbackWarnings.of(
        liveApiSdl,
        earlierApiSdl,
        supergraph.getSpec().checks(),
        () -> usage.apply(supergraph, now));
  }

  private synchronized Result steady(List<String> key, Reported latest) {
    recent.values().removeIf(reported -> !latest.at.isBefore(reported.at.plus(MESSAGE_LIFETIME)));
    return recent.merge(
            key,
            latest,
            (reported, next) -> reported.summary.equals(next.summary) ? reported : next)
        .result;
  }
}
