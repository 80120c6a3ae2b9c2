package dev.tandemgraph.operator.subgraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.BeforeRun;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.subgraph.SubgraphStatus.InSupergraph;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.CompositionLimits;
import dev.tandemgraph.operator.failure.FailureReports;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.revision.ConfigMapCopies;
import dev.tandemgraph.operator.revision.LiveRevision;
import dev.tandemgraph.operator.revision.RevisionInGraphs;
import dev.tandemgraph.operator.workload.PodsHealth;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stores a Subgraph's current revision and its schema, and reports whether it is live, waiting or
 * rejected.
 */
@ControllerConfiguration(name = "subgraph")
public final class SubgraphReconciler extends ViewReconciler<Subgraph> {
  private static final Health AVAILABLE =
      Health.ready(SubgraphStatus.AVAILABLE, "The revision can be released.");

  private static final Duration SETTLING_TICK = Duration.ofSeconds(1);

  private final Kube kube;
  private final ClusterView view;
  private final SchemaFetcher fetcher;
  private final SpecResolver resolver;
  private final BeforeJobs jobs;
  private final LiveServices services;
  private final FailureReports reports;
  private final WriteFailures revisionFailures;
  private final WriteFailures storeFailures = new WriteFailures();
  private final Settling settling = new Settling();

  public SubgraphReconciler(
      Kube kube,
      Outbound outbound,
      ExecutorService background,
      WriteFailures revisionFailures,
      FailureReports reports) {
    this.kube = kube;
    this.view = kube.view();
    this.fetcher =
        new SchemaFetcher(outbound, new Background<>(background, kube.clock(), triggers::fire));
    this.resolver = new SpecResolver(view, fetcher, new CompositionLimits(background));
    this.jobs = new BeforeJobs(kube);
    this.services = new LiveServices(kube);
    this.reports = reports;
    this.revisionFailures = revisionFailures;

    new SubgraphTriggers(view, resolver, triggers).watch();
    view.subgraphs.onDelete(
        deleted -> {
          fetcher.forget(Key.of(deleted));
          resolver.forget(Key.of(deleted));
          settling.forget(Key.of(deleted));
          jobs.forget(Key.of(deleted));
          storeFailures.forget(Key.of(deleted));
        });
  }

  public void fire(Key subgraph) {
    triggers.fire(subgraph);
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    Subgraph subgraph = kube.statuses().current(view.subgraphs, key).orElse(null);
    if (subgraph == null) {
      return Optional.empty();
    }
    Resolution resolution = resolver.resolve(subgraph);
    boolean polled = subgraph.getSpec().url() != null && !subgraph.getSpec().declaresSchema();
    SubgraphStatus before = subgraph.getStatus();
    String revision = null;
    Health availability;
    BeforeRuns runs;
    Optional<Health> unsettled = settling.of(subgraph, resolution, kube.now());
    storeFailures.forget(key);
    if (unsettled.isPresent()) {
      revision = resolution instanceof Resolution.Resolved resolved ? resolved.stored().id() : null;
      runs = jobs.prepare(subgraph, null);
      availability = unsettled.get();
    } else if (resolution instanceof Resolution.Resolved resolved) {
      revision = resolved.stored().id();
      var inGraphs =
          new RevisionInGraphs(
              new RevisionRef(key.namespace(), key.name(), revision), subgraph, allSupergraphs());
      runs = jobs.prepare(subgraph, inGraphs);
      availability = prepare(subgraph, resolved, inGraphs, runs);
    } else {
      runs = jobs.prepare(subgraph, null);
      availability = ((Resolution.Unresolved) resolution).health();
      if (polled
          && before.revision() != null
          && before.observedGeneration() == subgraph.getMetadata().getGeneration()) {
        // The last schema stands until the subgraph answers again.
        revision = before.revision();
        availability =
            availability.reason().equals(SchemaFetcher.FAILED) ? availability : AVAILABLE;
      }
    }

    boolean serviceRefused = report(subgraph, revision, availability, runs);
    Optional<Duration> expiry = reports.expire(key);

    if (unsettled.isPresent()) {
      return Optional.of(SETTLING_TICK);
    }
    if (availability.reason().equals(SchemaFetcher.FAILED)
        || storeFailures.of(key).isPresent()
        || jobs.isRefused(key)
        || serviceRefused
        || runs.runs().stream().anyMatch(run -> run.state() == BeforeRun.State.RUNNING)) {
      return Optional.of(SchemaFetcher.RETRY);
    }
    boolean timedOut =
        resolution instanceof Resolution.Unresolved unresolved && unresolved.timedOut();
    return polled || timedOut ? Optional.of(SchemaFetcher.POLL) : expiry;
  }

  /** Without a revision, its Supergraphs keep what they serve and do not wait for it. */
  @Override
  protected void reportFailure(Key key, String message) {
    kube.statuses()
        .current(view.subgraphs, key)
        .ifPresent(
            subgraph ->
                report(
                    subgraph,
                    null,
                    Health.stalled(FAILED, message),
                    BeforeRuns.of(subgraph.getStatus().before())));
  }

  /** Stores what is known of the revision, and says what it still lacks. */
  private Health prepare(
      Subgraph subgraph, Resolution.Resolved resolved, RevisionInGraphs inGraphs, BeforeRuns runs) {
    Key key = Key.of(subgraph);
    Revision.Stored stored = resolved.stored();
    Key revisionKey = key.sibling(stored.name());
    Key schemaKey = key.sibling(Revision.schemaName(key.name(), stored.id()));
    Health starting =
        Health.reconciling("Starting", "Revision %s is starting.".formatted(stored.id()));

    ConfigMap record = view.configMaps.get(revisionKey).orElse(null);
    if (record == null) {
      return store(
              key,
              revisionKey,
              stored.labels(Revision.COMPONENT),
              Owners.of(subgraph),
              stored.revision().files())
          .orElse(starting);
    }
    if (!new ConfigMapCopies(kube).missing(stored).isEmpty()) {
      return revisionFailures.healthOf(revisionKey, Refusals.REASON).orElse(starting);
    }
    boolean hasSchema = view.bundle(schemaKey).isPresent();
    Function<String, Health> storeSchema =
        sdl ->
            store(
                    key,
                    schemaKey,
                    stored.labels(Revision.SCHEMA_COMPONENT),
                    Owners.controller(record),
                    Map.of(Revision.SCHEMA_FILE, sdl))
                .orElse(starting);
    if (!hasSchema && resolved.sdl() != null) {
      return storeSchema.apply(resolved.sdl());
    }
    if (!stored.revision().runsPods()) {
      return AVAILABLE;
    }
    Workload workload = subgraph.getSpec().workload();
    Optional<Health> job =
        workload == null || inGraphs.isRolledBackEverywhere()
            ? Optional.empty()
            : jobs.health(subgraph, stored.id(), runs, workload.progressDeadline());
    if (job.isPresent()) {
      return job.get();
    }
    PodsHealth pods = PodsHealth.of(view, revisionKey);
    if (!pods.reachable()) {
      boolean needsNoPods =
          hasSchema && !inGraphs.hasItsTurn() && view.deployments.get(revisionKey).isEmpty();
      return revisionFailures
          .healthOf(revisionKey, Refusals.REASON)
          .orElseGet(() -> needsNoPods ? AVAILABLE : healthOf(pods, stored.id(), starting));
    }
    if (hasSchema) {
      return AVAILABLE;
    }
    var asked =
        readyPod(revisionKey, requireNonNull(stored.revision().pods()))
            .flatMap(pod -> fetcher.askPod(key, stored.id(), pod));
    return asked
        .map(Background.Outcome::result)
        .map(storeSchema)
        .orElseGet(() -> SchemaFetcher.healthOf(asked, "the pods of revision " + stored.id()));
  }

  private static Health healthOf(PodsHealth pods, String revision, Health starting) {
    if (!pods.stuck()) {
      return starting;
    }
    String message =
        "The pods of revision %s are failing: %s.".formatted(revision, pods.describe());
    return pods.overdue()
        ? Health.stalled("ProgressDeadlineExceeded", message)
        : Health.reconciling("PodsFailing", message);
  }

  private Optional<Health> store(
      Key subgraph,
      Key bundle,
      Map<String, String> labels,
      OwnerReference owner,
      Map<String, String> files) {
    List<ConfigMap> configMaps =
        Bundle.pack(new WorkloadModel(bundle, labels, owner).metadata(), files).configMaps();
    storeFailures.attempt(
        subgraph,
        List.of(
            () ->
                configMaps.forEach(
                    configMap -> kube.applier().createIfAbsent(view.configMaps, configMap))));
    return storeFailures.healthOf(subgraph, Refusals.REASON);
  }

  private Optional<URI> readyPod(Key revision, Revision.Pods pods) {
    return view.deployments.get(revision).stream()
        .flatMap(deployment -> PodsHealth.podsOf(view, deployment).stream())
        .filter(PodsHealth::isReady)
        .flatMap(pod -> PodsHealth.address(pod, pods.port(), pods.path()).stream())
        .findAny();
  }

  private void keepLogs(Subgraph subgraph, SubgraphStatus status) {
    String revision = status.revision();
    if (revision == null || revision.equals(status.liveRevision())) {
      return;
    }
    status
        .beforeRunOf(revision)
        .filter(run -> run.state() == BeforeRun.State.FAILED)
        .ifPresent(run -> reports.ofPods(subgraph, revision, run.since(), false));
    Conditions.find(status.conditions(), SubgraphStatus.AVAILABLE)
        .filter(available -> available.getStatus().equals("False"))
        .ifPresent(
            available ->
                reports.ofPods(
                    subgraph,
                    revision,
                    Instant.parse(available.getLastTransitionTime()),
                    available.getReason().equals("ProgressDeadlineExceeded")));
  }

  /**
   * Moves the Service, stores the status, and then acts on the Jobs. The revision that the Service
   * has left runs until the status says so. Returns whether the Service was refused.
   */
  private boolean report(
      Subgraph subgraph, @Nullable String revision, Health availability, BeforeRuns runs) {
    Key key = Key.of(subgraph);
    List<Supergraph> supergraphs = view.supergraphsOf(subgraph);
    List<Condition> previous = subgraph.getStatus().conditions();
    long generation = subgraph.getMetadata().getGeneration();
    String live =
        LiveRevision.served(key, revision, subgraph.getStatus().liveRevision(), allSupergraphs())
            .orElse(null);
    List<InSupergraph> memory =
        SubgraphMemory.next(subgraph, revision, supergraphs, id -> isStored(key, id));
    Optional<Health> refusal = services.apply(subgraph, LiveRevision.of(live, memory));
    List<RevisionSummary> summaries =
        RevisionSummaries.next(subgraph, revision, id -> view.revision(key, id));
    Health news =
        SubgraphReport.health(key, revision, availability, supergraphs)
            .adding(
                SubgraphReport.changedConfigMaps(new KnownRevisions(summaries), live, revision));
    Health health =
        new Refusals(view, revisionFailures)
            .addTo(news.state() == Health.State.STALLED ? news : refusal.orElse(news), key);

    var conditions = new ArrayList<>(health.conditions(previous, generation, kube.now()));
    conditions.add(
        availability.condition(
            SubgraphStatus.AVAILABLE,
            availability.state() == Health.State.READY,
            previous,
            generation,
            kube.now()));
    var status =
        new SubgraphStatus(
            generation,
            conditions,
            revision,
            live,
            memory,
            runs.runs(),
            supergraphs.stream().map(graph -> Key.of(graph).toString()).toList(),
            summaries,
            subgraph.getStatus().notices(),
            SubgraphReport.requests(key, supergraphs));
    if (kube.statuses().write(subgraph, status)) {
      jobs.apply(subgraph, revision, runs);
      keepLogs(subgraph, status);
      kube.events().recordIfNew(subgraph, previous, health);
    }
    return refusal.isPresent();
  }

  private List<Supergraph> allSupergraphs() {
    return view.supergraphs.all().stream().filter(graph -> !graph.isMarkedForDeletion()).toList();
  }

  private boolean isStored(Key subgraph, String revision) {
    return view.revision(subgraph, revision).isPresent()
        && view.configMaps
            .get(subgraph.sibling(Revision.schemaName(subgraph.name(), revision)))
            .isPresent();
  }
}
