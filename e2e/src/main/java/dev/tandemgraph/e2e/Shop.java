package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The graph of examples/shop, running in a sandbox. */
final class Shop {
  /** Needs all three subgraphs. */
  static final String QUERY =
      "query Catalogue { products { name reviews { stars author { name } } } }";

  /** Only the later versions of reviews have this field. */
  static final String NEW_FIELD = "{ products { averageStars } }";

  /**
   * A line of a subgraph's access log.
   *
   * @param subject the caller's address for a request, the review's id for a mutation
   */
  record LogEntry(Instant time, String event, String subject) {}

  private final Sandbox sandbox;

  Shop(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** A file of examples/shop/graph. */
  static Manifest manifest(String name) {
    return Manifest.read("examples/shop/graph/" + name + ".yaml");
  }

  /** A revision of reviews that no other call returns, running the version that is named. */
  static Manifest reviews(String version) {
    return manifest("reviews").withArgument(version).withEnv("BUILD", UUID.randomUUID().toString());
  }

  static String addReview(int id) {
    return "mutation Add { addReview(id: \"%d\", upc: 1, authorId: 1, stars: 5, body: \"Fine\") { id } }"
        .formatted(id);
  }

  /** Applies the whole graph, with YAML merged into the Supergraph, and waits until it serves. */
  void start(String supergraphPatch) {
    start(supergraphPatch, manifest("reviews"));
  }

  void start(String supergraphPatch, Manifest reviews) {
    sandbox.apply(manifest("products"), manifest("users"), reviews, supergraph(supergraphPatch));
    awaitReady("supergraphs", "shop");
    sandbox.await("the node port to answer", () -> sandbox.client().query(QUERY).ok());
  }

  /** Applies the example's Supergraph with this patch in place of the last. */
  void configure(String supergraphPatch) {
    sandbox.apply(supergraph(supergraphPatch));
    awaitObserved("supergraphs", "shop");
  }

  /** Applies a change, and returns the rollout that it starts. */
  Rollout release(Manifest... changes) {
    return rolloutStartedBy(() -> sandbox.apply(changes));
  }

  Rollout rolloutStartedBy(Runnable action) {
    var rollouts = sandbox.watch("canaryrollouts");
    int before =
        sandbox.kubectl("get", "supergraph/shop", "-ojson").json().at("/status/attempts").asInt();
    var name = "shop-" + (before + 1);
    action.run();
    sandbox.await("the rollout " + name + " to start", () -> !rollouts.get(name).isMissingNode());
    return new Rollout(sandbox, name);
  }

  JsonNode supergraph() {
    return sandbox.watch("supergraphs").get("shop");
  }

  private Manifest supergraph(String patch) {
    return manifest("supergraph")
        .merge("spec: {service: {nodePort: %d}}".formatted(sandbox.nodePort()))
        .merge(patch);
  }

  JsonNode subgraph(String name) {
    return sandbox.watch("subgraphs").get(name);
  }

  void awaitReady(String kind, String name) {
    awaitCondition(kind, name, "Ready");
  }

  /** Waits until the condition is true of the spec as it is now. */
  void awaitCondition(String kind, String name, String condition) {
    awaitObserved(kind, name);
    sandbox.await(
        "%s/%s to be %s".formatted(kind, name, condition),
        () -> Json.isTrue(sandbox.watch(kind).get(name), condition));
  }

  /** Waits until no routers are left but those of the stable release. */
  void awaitRetirement() {
    sandbox.await(
        "the other release's routers to stop",
        () ->
            pods("component", "router").stream()
                .allMatch(
                    pod ->
                        Json.label(pod, "release")
                            .equals(Json.status(supergraph(), "stableRelease"))));
  }

  /** Likewise, and until that release is the stable one. */
  void awaitRetirement(String survivor) {
    sandbox.await(
        "release " + survivor + " to serve",
        () -> Json.status(supergraph(), "stableRelease").equals(survivor));
    awaitRetirement();
  }

  /** Waits until a revision's pods have gone, and their logs are whole. */
  void awaitGone(String revision) {
    sandbox.await(
        "the pods of revision " + revision + " to stop",
        () ->
            pods("revision", revision).isEmpty()
                && podNamesEver(revision).stream().allMatch(sandbox.logs()::complete));
  }

  /** The pods that carry the label {@code tandemgraph.dev/LABEL} with that value. */
  List<JsonNode> pods(String label, String value) {
    return sandbox.watch("pods").all().stream()
        .filter(pod -> Json.label(pod, label).equals(value))
        .toList();
  }

  List<String> podNames(String label, String value) {
    return pods(label, value).stream().map(Json::name).toList();
  }

  /** What a revision's pods, deleted ones too, logged of a "request", "mutation" or "failure". */
  List<LogEntry> accessLog(String revision, String event) {
    return podNamesEver(revision).stream()
        .flatMap(pod -> sandbox.logs().of(pod).lines())
        .filter(line -> line.startsWith("{"))
        .map(Json::parse)
        .map(
            line ->
                new LogEntry(
                    Instant.parse(line.path("time").asText()),
                    line.path("event").asText(),
                    line.path("subject").asText()))
        .filter(entry -> entry.event().equals(event))
        .toList();
  }

  /** The releases whose routers have called a revision's pods. */
  Set<String> releasesThatCalled(String revision) {
    var callers =
        accessLog(revision, "request").stream().map(LogEntry::subject).distinct().toList();
    return Set.copyOf(
        sandbox.watch("pods").history().stream()
            .filter(pod -> callers.contains(Json.status(pod, "podIP")))
            .map(pod -> Json.label(pod, "release"))
            .toList());
  }

  private List<String> podNamesEver(String revision) {
    return sandbox.watch("pods").history().stream()
        .filter(pod -> Json.label(pod, "revision").equals(revision))
        .map(Json::name)
        .distinct()
        .toList();
  }

  void awaitObserved(String kind, String name) {
    long generation =
        sandbox.kubectl("get", kind, name, "-ojson").json().at("/metadata/generation").asLong();
    sandbox.await(
        "the operator to see %s/%s".formatted(kind, name),
        () ->
            sandbox.watch(kind).get(name).at("/status/observedGeneration").asLong() >= generation);
  }
}
