package dev.tandemgraph.cli.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.cli.Invocation;
import dev.tandemgraph.cli.compose.Graph;
import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.operator.kube.CrdSchemas;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An API server that allows only get and list, holding a shop with three releases, three rollouts
 * and a week of usage, all in the formats that the operator stores.
 */
public final class ShopCluster implements AutoCloseable {
  public static final String REVIEWS =
      """
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@tag"])
      type Query { reviews(first: Int): [Review] }
      type Review {
        body: String @deprecated
        stars: Int
        flagged: Boolean @tag(name: "staff")
      }
      """;

  /** Whatever a client sends as its name must stay text. */
  public static final String ODD_CLIENT = "<b>a&b</b> `@all` 5%";

  private static final String PRODUCTS =
      "type Query { products: [Product] } type Product { name: String }";
  private static final String OURS = "/apis/tandemgraph.dev/v1alpha1/namespaces/shop/";
  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  private final Map<String, Object> objects = new ConcurrentHashMap<>();
  private final List<Supergraph> supergraphs = new CopyOnWriteArrayList<>();
  private final List<String> releases = new ArrayList<>();
  private final Set<String> closed = ConcurrentHashMap.newKeySet();
  private final HttpServer server;
  private final Path kubeconfig;

  public ShopCluster(Path folder) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    kubeconfig =
        Files.writeString(
            folder.resolve("kubeconfig"),
            """
            current-context: test
            clusters: [{name: test, cluster: {server: "http://127.0.0.1:%d"}}]
            contexts: [{name: test, context: {cluster: test, namespace: shop}}]
            """
                .formatted(server.getAddress().getPort()));
    objects.put(OURS + "supergraphs", Map.of("items", supergraphs));
    objects.put(OURS + "subgraphs", Map.of("items", List.of()));
    addGraph(
        "shop",
        "",
        REVIEWS.replace("stars: Int", "rating: Int"),
        REVIEWS + "type Badge { id: ID }",
        REVIEWS);
    var rollouts =
        List.of(
            rollout(1, "Promoted", 0.4),
            rollout(2, "RolledBack", 12.5),
            rollout(3, "Promoted", 0.6));
    objects.put(OURS + "canaryrollouts", Map.of("items", rollouts));
  }

  public Invocation run(Object... args) {
    return Invocation.of(
        Stream.concat(Stream.of(args), Stream.of("--kubeconfig", kubeconfig)).toArray());
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public Path kubeconfig() {
    return kubeconfig;
  }

  /** The id of a release, counted from 0. */
  public String release(int index) {
    return releases.get(index);
  }

  /** Adds a Supergraph with a release for each schema of reviews, a day apart from 2026-03-01. */
  public void addGraph(String name, String spec, String... reviewsSchemas) throws IOException {
    var graph =
        defaulted(
            """
            metadata: {name: %s, namespace: shop, uid: %s, generation: 1}
            spec: {subgraphs: {selector: {}}, %s %s}
            """
                .formatted(
                    name,
                    UUID.randomUUID(),
                    spec.contains("checks:") ? "" : "checks: {window: 7d, minCount: 1},",
                    spec.contains("router:") ? spec : "router: {engine: Bundled}, " + spec),
            Supergraph.class);
    var history = new ArrayList<String>();
    var id = "";
    for (int i = 0; i < reviewsSchemas.length; i++) {
      id = pin(graph, "r" + i, reviewsSchemas[i]);
      releases.add(id);
      var by = i == 0 ? null : name + "-" + (2 * i - 1);
      history.add(
          "{release: '%s', since: '2026-03-0%dT12:00:00.5Z', rollout: %s}"
              .formatted(id, i + 1, by));
    }
    graph.setStatus(
        YAML.unmarshal(
            "stableRelease: '%1$s'\nhistory: %2$s\nreleases: [{id: '%1$s', role: Stable, since: '2026-03-03T12:00:00Z'}]"
                .formatted(id, history),
            SupergraphStatus.class));
    supergraphs.add(graph);
    objects.put(OURS + "supergraphs/" + name, graph);
    store(
        new ConfigMapBuilder()
            .withNewMetadata()
            .withName(name + "-usage")
            .withLabels(Labels.ofSupergraph(name, "usage"))
            .endMetadata()
            .addToBinaryData("usage.json.gz", Base64.getEncoder().encodeToString(usageRecord()))
            .build());
  }

  public void acceptOnReviews(String coordinate) {
    objects.put(
        OURS + "subgraphs/reviews",
        YAML.unmarshal(
            "metadata: {name: reviews}\nspec: {acceptedChanges: [%s]}".formatted(coordinate),
            Subgraph.class));
  }

  /** Adds the namespace team, with no graph and with the Subgraph reviews. */
  public void addTeam(String status) {
    var path = OURS.replace("shop", "team");
    var subgraph =
        YAML.unmarshal(
            "apiVersion: tandemgraph.dev/v1alpha1\nkind: Subgraph\nmetadata: {name: reviews, namespace: team, generation: 2, uid: u}\nspec: {url: 'http://reviews'}\nstatus: {%s}"
                .formatted(status),
            JsonNode.class);
    objects.put(path + "supergraphs", Map.of("items", List.of()));
    objects.put(path + "subgraphs", Map.of("items", List.of(subgraph)));
    objects.put(path + "subgraphs/reviews", subgraph);
  }

  /** Answers a path with this YAML, or with what a supplier gives each time. */
  public void put(String path, Object answer) {
    objects.put(
        path, answer instanceof String yaml ? YAML.unmarshal(yaml, JsonNode.class) : answer);
  }

  /** Refuses every read in the namespace, in the API server's words. */
  public void forbid(String namespace) {
    closed.add(namespace);
  }

  public static byte[] usageRecord() throws IOException {
    var now = Instant.now();
    long start = now.minus(Duration.ofDays(8)).toEpochMilli();
    long end = now.toEpochMilli();
    var entries =
        List.of(
            entry("query Old{reviews{flagged}}", new RouterReport.Hits("web", "1", "", 1, start)),
            entry(
                "query Home{products{name}reviews(first:0){stars}}",
                new RouterReport.Hits("web", "2.4", "https://shop.example/", 48_210, end)),
            entry(
                "query Bodies{reviews{body}}",
                new RouterReport.Hits("ios", "3.1", "https://shop.example/item", 42, end)),
            entry(
                "query Bodies{reviews{body}}", new RouterReport.Hits(ODD_CLIENT, "", "", 1, end)));
    var record = new UsageRecord();
    var batch = new RouterReport.Batch(1, entries, List.of());
    record.add(
        new RouterReport(1, "router", start, end, false, List.of(batch)), Duration.ofDays(7), now);
    return record.encode(Duration.ofDays(7), 950_000);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static RouterReport.Entry entry(String document, RouterReport.Hits hits) {
    return new RouterReport.Entry(document, List.of(), List.of(hits));
  }

  private String pin(Supergraph graph, String revision, String reviews) {
    var schemas = Map.of("products", PRODUCTS, "reviews", reviews);
    var members =
        List.of(
            new ReleaseManifest.Member("products", "shop", "products", "p0", "http://products"),
            new ReleaseManifest.Member("reviews", "shop", "reviews", revision, "http://reviews"));
    var tags = graph.getSpec().contract();
    var composed =
        (Composition.Composed)
            Graph.of(
                    members.stream()
                        .map(
                            each ->
                                new SubgraphSource(
                                    each.name(), each.url(), schemas.get(each.name()), ""))
                        .toList(),
                    tags == null
                        ? Contract.NONE
                        : new Contract(Set.of(), Set.copyOf(tags.excludeTags())))
                .compose();
    var manifest =
        new ReleaseManifest(
            members, ReleaseManifest.RouterSettings.of(graph.getSpec()), "router", "tandem");
    var release =
        Release.of(
            graph,
            manifest,
            schemas,
            JsonNodeFactory.instance.objectNode(),
            composed.supergraphSdl(),
            composed.apiSdl());
    release.configMaps().forEach(this::store);
    return release.id();
  }

  private CanaryRollout rollout(int attempt, String phase, double errorPercent) {
    boolean ok = phase.equals("Promoted");
    return defaulted(
        """
        metadata: {name: shop-%1$d, namespace: shop, uid: u%1$d, creationTimestamp: "2026-03-0%1$dT11:55:00Z"}
        spec:
          supergraph: shop
          plan: {attempt: %1$d, stable: old, canary: new, changes: [{subgraph: reviews, to: r%1$d}], steps: [{mirror: 100}, {weight: 10}]}
        status:
          phase: %2$s
          conditions: [{type: Ready, status: "True", reason: Done, lastTransitionTime: "2026-03-01T12:00:00Z", message: "%5$s"}]
          evidence:
            - step: 1
              startedAt: "2026-03-01T11:56:00Z"
              readings:
                - {name: errorPercent, scope: changed, canary: 0.5, stable: 0.5, limit: 1.5, ok: true}
                - {name: p95Millis, scope: changed, canary: 41.25, stable: 38, limit: 76, ok: true}
                - {name: gate, scope: smoke, ok: true}
            - step: 2
              startedAt: "2026-03-01T11:57:00Z"
              readings:
                - {name: errorPercent, scope: changed, canary: %3$s, stable: 0.5, limit: 1.5, ok: %4$s}
                - {name: p95Millis, scope: changed, canary: 44, stable: 39, limit: 78, ok: true}
        """
            .formatted(
                attempt,
                phase,
                errorPercent,
                ok,
                ok ? "It serves all traffic." : "The canary fails more often."),
        CanaryRollout.class);
  }

  /** With the defaults that an API server fills in. */
  private static <T> T defaulted(String yaml, Class<T> type) {
    var tree = YAML.unmarshal(yaml, JsonNode.class);
    CrdSchemas.fillDefaults(tree, CrdSchemas.of(type));
    return YAML.convertValue(tree, type);
  }

  private void store(ConfigMap configMap) {
    objects.put(
        "/api/v1/namespaces/shop/configmaps/" + configMap.getMetadata().getName(), configMap);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      var path = exchange.getRequestURI().getPath();
      var found = objects.get(path);
      found = found instanceof Supplier<?> changing ? changing.get() : found;
      var place = Pattern.compile("/namespaces/([^/]+)/([^/]+)").matcher(path);
      boolean forbidden = place.find() && closed.contains(place.group(1));
      boolean watch = String.valueOf(exchange.getRequestURI().getQuery()).contains("watch=true");
      int status =
          forbidden || watch || !exchange.getRequestMethod().equals("GET")
              ? 403
              : found == null ? 404 : 200;
      var message =
          forbidden
              ? "User \"system:serviceaccount:team:ci\" cannot get resource \"%s\" in API group \"\" in the namespace \"%s\""
                  .formatted(place.group(2), place.group(1))
              : "no";
      var body =
          YAML.asJson(
              status == 200 ? found : Map.of("kind", "Status", "code", status, "message", message));
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
  }
}
