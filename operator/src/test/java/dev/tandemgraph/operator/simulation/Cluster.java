package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.traffic.TrafficFile;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.client.CustomResource;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The objects of one graph, and what Kubernetes itself does with them. */
final class Cluster {
  static final String NAMESPACE = "default";
  static final String GRAPH = "shop";

  private static final int START_SECONDS = 2;
  private static final int STOP_SECONDS = 3;

  enum Kind {
    SUBGRAPHS,
    SUPERGRAPHS,
    ROLLOUTS,
    REVISIONS,
    SERVICE,
    PODS,
    JOBS,
    TRAFFIC_FILE,
    ROUTE;

    /**
     * The rest lag too, but never across a tick of the clock: the pause before a canary's first
     * request, and the drain, exist to cover them.
     */
    static final List<Kind> CAN_GO_STALE =
        List.of(SUBGRAPHS, SUPERGRAPHS, ROLLOUTS, REVISIONS, SERVICE);
  }

  /** A revision's ConfigMap, with the uids of its owners. */
  record RevisionRecord(String team, Instant created, Set<String> owners) {}

  /** A Deployment's pods, which leave this state by themselves at the time {@code until}. */
  record Pods(State state, int until) {
    enum State {
      STARTING,
      FAILING,
      READY,
      /** Through no act of the operator's. */
      DOWN,
      TERMINATING
    }

    boolean isWanted() {
      return state != State.TERMINATING;
    }
  }

  final Time time;
  final Store<Subgraph> subgraphs;
  final Store<Supergraph> supergraphs;
  final Store<CanaryRollout> rollouts;
  final Store<RevisionRecord> revisions;

  /** The selector of the clients' Service. */
  final Store<Map<String, String>> service;

  /** By revision for subgraphs, and by release for routers. */
  final Store<Pods> pods;

  final Store<Job> jobs;
  final Workloads workloads = new Workloads(this);
  final Promotions promotions = new Promotions(this);
  final Staging staging = new Staging(this);

  /** Seen by the routers. */
  final Store<TrafficFile> trafficFile;

  /** The names of the HTTPRoute's backends that have weight. Seen by the gateway. */
  final Store<List<String>> route;

  /** The pinned releases. */
  final Map<String, Release> releases = new HashMap<>();

  /** Records that someone deleted, which the operator can make again. */
  final Map<String, RevisionRecord> lostRevisions = new LinkedHashMap<>();

  /**
   * Fleets that have traffic and no Deployment for a good reason: someone deleted it, or the
   * operator could not take the traffic away.
   */
  final Set<String> excused = new HashSet<>();

  /** The router image that the operator was installed with; null until an upgrade. */
  Variant image;

  private final Map<Kind, Store<?>> byKind = new EnumMap<>(Kind.class);
  private final List<Store<?>> stores = new ArrayList<>();
  private final Consumer<Supplier<String>> log;
  private int writes;
  private int lastWrite;
  private int created;

  Cluster(Time time, Consumer<Supplier<String>> log) {
    this.time = time;
    this.log = log;
    subgraphs =
        add(
            Kind.SUBGRAPHS,
            subgraph ->
                subgraph.getStatus().revision()
                    + " "
                    + subgraph.getStatus().conditions().stream()
                        .map(Condition::getReason)
                        .toList());
    supergraphs =
        add(
            Kind.SUPERGRAPHS,
            graph ->
                graph.getStatus().releases().stream()
                        .map(release -> release.id() + " " + release.role())
                        .toList()
                    + " "
                    + graph.getStatus().rollout()
                    + " "
                    + graph.getStatus().rolledBack()
                    + " "
                    + graph.getStatus().requests().stream().map(RequestStatus::message).toList());
    rollouts =
        add(
            Kind.ROLLOUTS,
            rollout ->
                List.of(
                    rollout.getStatus().phase(),
                    rollout.getStatus().stage(),
                    rollout.getStatus().step(),
                    String.valueOf(rollout.getStatus().outcome()),
                    rollout.getSpec().control()));
    revisions = add(Kind.REVISIONS, RevisionRecord::owners);
    service = add(Kind.SERVICE, selector -> selector.getOrDefault(Labels.RELEASE, "all routers"));
    pods = add(Kind.PODS, Pods::state);
    jobs = add(Kind.JOBS, job -> job.getStatus() == null ? "created" : "ran");
    trafficFile = add(Kind.TRAFFIC_FILE, file -> Json.write(file.routes()));
    route = add(Kind.ROUTE, backends -> backends);
  }

  Collection<Store<?>> stores() {
    return stores;
  }

  Store<?> store(Kind kind) {
    return byKind.get(kind);
  }

  Supergraph graph() {
    return supergraphs.live.get(GRAPH);
  }

  SupergraphStatus status() {
    return graph().getStatus();
  }

  /** The release that served before the stable one; null if none did. */
  String previous() {
    var history = status().history();
    return history.size() < 2 ? null : history.get(history.size() - 2).release();
  }

  /** Whether a release's routers and subgraphs are all ready. */
  boolean canServe(String release) {
    return is(release, Pods.State.READY)
        && Contents.of(release).revisions().stream().allMatch(id -> is(id, Pods.State.READY));
  }

  /** Deletes the Supergraph with all that it owns, and creates it again. */
  void replaceGraph() {
    supergraphs.set(GRAPH, fill(new Supergraph(), metadata(GRAPH), graph().getSpec(), null));
    Stream.of(rollouts, service, trafficFile, route)
        .forEach(owned -> List.copyOf(owned.live.keySet()).forEach(name -> owned.set(name, null)));
    List.copyOf(pods.live.keySet()).stream()
        .filter(Cluster::isFleet)
        .forEach(name -> pods.set(name, null));
    releases.clear();
    collectGarbage();
  }

  int writes() {
    return writes;
  }

  int secondsSinceLastWrite() {
    return time.now() - lastWrite;
  }

  /** A new object's metadata. */
  ObjectMeta metadata(String name) {
    var metadata = new ObjectMeta();
    metadata.setNamespace(NAMESPACE);
    metadata.setName(name);
    metadata.setUid(name + "#" + ++created);
    metadata.setGeneration(1L);
    metadata.setCreationTimestamp(time.instant().toString());
    return metadata;
  }

  /** The metadata that an edit to the spec leaves. */
  static ObjectMeta edited(ObjectMeta before) {
    ObjectMeta metadata = annotated(before, Map.of());
    metadata.setGeneration(before.getGeneration() + 1);
    return metadata;
  }

  static ObjectMeta annotated(ObjectMeta before, Map<String, String> annotations) {
    var metadata = new ObjectMeta();
    metadata.setAnnotations(Labels.with(before.getAnnotations(), annotations));
    metadata.setNamespace(before.getNamespace());
    metadata.setName(before.getName());
    metadata.setUid(before.getUid());
    metadata.setGeneration(before.getGeneration());
    metadata.setCreationTimestamp(before.getCreationTimestamp());
    return metadata;
  }

  static <P, S, R extends CustomResource<P, S>> R fill(
      R blank, ObjectMeta metadata, P spec, S status) {
    blank.setMetadata(metadata);
    blank.setSpec(spec);
    blank.setStatus(status);
    return blank;
  }

  /** Applies a Deployment, unless the operator's cache has it. */
  void run(String name, Variant variant) {
    if (!isWanted(pods.seen.get(name)) && !isWanted(pods.live.get(name))) {
      pods.write(
          name,
          variant == Variant.UNSTARTABLE
              ? new Pods(Pods.State.FAILING, Integer.MAX_VALUE)
              : new Pods(Pods.State.STARTING, time.in(START_SECONDS)));
    }
  }

  /** Deletes a Deployment, if the operator's cache has it. */
  void stop(String name) {
    if (isWanted(pods.seen.get(name)) && isWanted(pods.live.get(name))) {
      pods.write(name, new Pods(Pods.State.TERMINATING, time.in(STOP_SECONDS)));
    }
  }

  /** Whether the operator's cache has this Deployment. */
  boolean hasDeployment(String name) {
    return isWanted(pods.seen.get(name));
  }

  void takeDown(String name, int seconds) {
    if (is(name, Pods.State.READY)) {
      pods.set(name, new Pods(Pods.State.DOWN, time.in(seconds)));
    }
  }

  boolean is(String name, Pods.State state) {
    Pods found = pods.live.get(name);
    return found != null && found.state() == state;
  }

  /** The pods as the operator's cache shows them. */
  PodsHealth health(String name) {
    Pods found = pods.seen.get(name);
    Pods.State state = found == null ? Pods.State.STARTING : found.state();
    boolean stuck = state == Pods.State.FAILING || state == Pods.State.DOWN;
    return new PodsHealth(
        state == Pods.State.READY ? 1 : 0, 1, stuck ? "CrashLoopBackOff" : null, stuck, false);
  }

  ReleaseHealth health(SupergraphStatus status, String release, String other) {
    return ReleaseHealth.of(
        status, release, other, this::health, revision -> Optional.of(health(revision.revision())));
  }

  /** The kubelet's part. */
  void movePods() {
    for (String name : List.copyOf(pods.live.keySet())) {
      Pods found = pods.live.get(name);
      if (found.until() <= time.now()) {
        if (found.isWanted()) {
          excused.remove(name);
        }
        pods.set(name, found.isWanted() ? new Pods(Pods.State.READY, Integer.MAX_VALUE) : null);
      }
    }
  }

  /** Of the objects that can own a revision. */
  Set<String> uids() {
    var uids = new HashSet<>(Set.of(graph().getMetadata().getUid()));
    subgraphs.live.values().forEach(subgraph -> uids.add(subgraph.getMetadata().getUid()));
    return uids;
  }

  /** Deletes the revisions whose owners have gone, and the pods whose revision has. */
  void collectGarbage() {
    Set<String> uids = uids();
    for (String id : List.copyOf(revisions.live.keySet())) {
      Set<String> owners = revisions.live.get(id).owners();
      if (!owners.isEmpty() && Collections.disjoint(owners, uids)) {
        revisions.set(id, null);
      }
    }
    for (String name : List.copyOf(pods.live.keySet())) {
      if (!isFleet(name)
          && !revisions.live.containsKey(name)
          && !lostRevisions.containsKey(name)
          && isWanted(pods.live.get(name))) {
        pods.set(name, new Pods(Pods.State.TERMINATING, time.in(STOP_SECONDS)));
      }
    }
  }

  /** Whether these pods are a release's routers, and not a revision's. */
  static boolean isFleet(String pods) {
    return pods.indexOf('-') < 0;
  }

  private static boolean isWanted(Pods pods) {
    return pods != null && pods.isWanted();
  }

  private <V> Store<V> add(Kind kind, Function<V, Object> summary) {
    Store<V> store = addStore(kind.name(), summary);
    byKind.put(kind, store);
    return store;
  }

  <V> Store<V> addStore(String kind, Function<V, Object> summary) {
    var store =
        new Store<V>(
            time,
            (name, value) -> {
              writes++;
              lastWrite = time.now();
              log.accept(
                  () ->
                      kind
                          + " "
                          + name
                          + ": "
                          + (value == null ? "deleted" : summary.apply(value)));
            });
    stores.add(store);
    return store;
  }
}
