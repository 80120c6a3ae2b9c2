package dev.tandemgraph.operator.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import dev.tandemgraph.operator.outbound.Fixtures;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A staging graph with a known usage of its own, and production as its source. */
class UsageSourcesTest {
  private static final String LIVE = "type Query { weekly: Int, idle: Int, busy: Int }";
  private static final String IN_CLUSTER = "{supergraph: shop, namespace: default}";
  private static final String REMOTE =
      "{supergraph: shop, namespace: default, kubeconfigSecretRef: {name: access}}";

  private final UsageRig production = new UsageRig();
  private final Map<String, String> secret = new HashMap<>();
  @AutoClose private final LoopbackServer cluster = new LoopbackServer();
  @AutoClose private final Outbound outbound = new Outbound(List.of(), Network.DIRECT);

  @AutoClose("shutdownNow")
  private final ExecutorService background = Executors.newCachedThreadPool();

  private Usage own = Usage.NONE.with(new Coverage(Coverage.Level.TRAFFIC, "10m of traffic"));
  private UsageGate gate = gate(Duration.ofSeconds(30), background);

  @BeforeEach
  void start() {
    production.graph =
        Resources.supergraph("checks: {window: 1h, ignoredClients: [scraper]}, sharedWith: [team]");
    production.call("ios", "query Weekly { weekly }");
    production.call("scraper", "{ idle }");
    useToken("first");
    answerTo("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {IN_CLUSTER, REMOTE})
  void refusesWhatTheSourceItselfWould(String source) {
    serve(30);

    assertThat(remove("weekly", source).message())
        .contains("Weekly from ios 1.0 of Supergraph default/shop", "(1 call");
    assertThat(remove("idle", source).passed()).isTrue();
    assertThat(remove("weekly", source + ", {supergraph: next}, " + source).message())
        .containsOnlyOnce("Weekly");
  }

  @ParameterizedTest
  @ValueSource(strings = {IN_CLUSTER, REMOTE})
  void aShortOrStaleSourceIsNoPass(String source) {
    serve(5);
    assertThat(remove("idle", source).message())
        .contains("for Supergraph default/shop", "the history covers only 5m of the window of 20m");

    serve(30);
    production.now = production.now.plus(Duration.ofMinutes(11));
    assertThat(remove("idle", source).message())
        .containsPattern("no router has reported|the usage record ends at");
  }

  @Test
  void aSourceVouchesOnlyForAGraphWhoseRoutersReportNoCall() {
    serve(30);
    var staging = new UsageRig();
    own = staging.usage();
    assertThat(remove("idle", IN_CLUSTER).message()).contains("its usage is unknown");

    staging.collectAfter(Duration.ofSeconds(5));
    own = staging.usage();
    assertThat(remove("idle", IN_CLUSTER).passed()).isTrue();
    assertThat(remove("idle", "").passed()).isFalse();
    assertThat(remove("idle", IN_CLUSTER + ", {supergraph: gone}").passed()).isFalse();
    assertThat(remove("idle", "{supergraph: gone}, " + IN_CLUSTER).passed()).isFalse();

    staging.call("web", "{ busy }");
    staging.collectAfter(Duration.ofMinutes(1));
    own = staging.usage();
    assertThat(remove("idle", IN_CLUSTER).message()).contains("the history covers only 1m");
  }

  @Test
  void aSourceThatIsNotSharedRevealsNothing() {
    serve(30);
    production.graph = Resources.supergraph("");

    assertThat(remove("weekly", IN_CLUSTER).message())
        .contains(
            "its usage is unknown", "does not exist, or its spec.sharedWith does not list team")
        .doesNotContain("ios");
  }

  @Test
  void eachKeyOfASecretIsASourceOfItsOwn() {
    serve(30);
    String withKey = REMOTE.replace("access", "access, key: %s");

    assertThat(
            remove("idle", withKey.formatted("gone") + ", " + withKey.formatted("config"))
                .message())
        .contains("(via Secret access/gone), Secret access has no key gone");
  }

  @Test
  void noticesARotatedSecret() {
    serve(30);
    answerTo("second");
    assertThat(remove("idle", REMOTE).message())
        .contains("does not accept the kubeconfig's credentials");

    useToken("second");
    serve(1);

    assertThat(remove("idle", REMOTE).passed()).isTrue();
  }

  @Test
  void aClusterThatHangsIsAskedOnceAndOnlyAboutBreakingChanges() {
    serve(30);
    gate = gate(Duration.ofMillis(50), background);
    cluster.hang();
    assertThat(
            gate.check(
                    staging(REMOTE), LIVE, LIVE + " type New { a: ID }", Set.of(), production.now)
                .passed())
        .isTrue();
    gate.warnings(staging(REMOTE), LIVE, "type Query { busy: Int }", production.now);
    assertThat(cluster.received()).isEmpty();

    assertThat(remove("idle", REMOTE).message()).contains("its cluster did not answer within 50ms");
    await().until(() -> !cluster.received().isEmpty());
    assertThat(remove("busy", REMOTE).passed()).isFalse();
    assertThat(cluster.received()).hasSize(1);
  }

  @Test
  void aSlowClustersAnswerServesTheNextCheck() {
    serve(30);
    var reads = new ArrayDeque<Runnable>();
    gate = gate(Duration.ZERO, reads::add);
    assertThat(remove("idle", REMOTE).passed()).isFalse();
    reads.remove().run();

    serve(1);
    assertThat(remove("idle", REMOTE).passed()).isTrue();
    serve(3);
    assertThat(remove("idle", REMOTE).passed()).isFalse();
  }

  private UsageGate gate(Duration patience, Executor reads) {
    var remotes = new RemoteGraphs(Fixtures.secret(secret), outbound, Duration.ofSeconds(60));
    var sources =
        new UsageSources(
            key -> Optional.of(production.graph).filter(graph -> Key.of(graph).equals(key)),
            key -> Optional.empty(),
            production.collector,
            new RemoteUsage(remotes, reads, production, patience));
    return new UsageGate((graph, now) -> own, sources::addTo, (graph, added) -> {});
  }

  private void serve(int minutes) {
    for (int minute = 0; minute < minutes; minute++) {
      production.call("web", "{ busy }");
      production.collectAfter(Duration.ofMinutes(1));
    }
  }

  private UsageGate.Result remove(String field, String sources) {
    return gate.check(
        staging(sources), LIVE, LIVE.replace(field + ": Int", ""), Set.of(), production.now);
  }

  private static Supergraph staging(String sources) {
    return Resources.read(
        Supergraph.class,
        "next",
        "{metadata: {namespace: team}, spec: {subgraphs: {selector: {}}, checks: {window: 20m, usageFrom: [%s]}}}"
            .formatted(sources));
  }

  private void useToken(String token) {
    secret.put(
        "config",
        "contexts: [{context: {user: u}}]\nclusters: [{cluster: {server: '%s'}}]\nusers: [{name: u, user: {token: %s}}]"
            .formatted(cluster.url(""), token));
  }

  private void answerTo(String token) {
    cluster.handle(
        exchange -> {
          Object found =
              exchange.getRequestURI().getPath().endsWith("/namespaces/default/supergraphs/shop")
                  ? production.graph
                  : new ConfigMapBuilder()
                      .withNewMetadata()
                      .withName("shop-usage")
                      .withResourceVersion("1")
                      .withLabels(Labels.ofSupergraph("shop", "usage"))
                      .endMetadata()
                      .addToBinaryData(
                          "usage.json.gz",
                          Base64.getEncoder().encodeToString(production.stored.bytes()))
                      .build();
          LoopbackServer.send(
              exchange,
              ("Bearer " + token).equals(exchange.getRequestHeaders().getFirst("Authorization"))
                  ? 200
                  : 401,
              new KubernetesSerialization().asJson(found));
        });
  }
}
