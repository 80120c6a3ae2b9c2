package dev.tandemgraph.operator.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.operator.Resources;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageGateTest {
  private static final String LIVE = "type Query { used: Int, listed: Int, idle: Int, busy: Int }";
  private static final String WITH_NEW_FIELD = LIVE + " extend type Query { fresh: Int }";
  private static final String MANIFEST = "{\"a1\": \"query Listed { listed }\"}";

  private final UsageRig rig = new UsageRig();
  private final Map<String, ConfigMap> configMaps = new HashMap<>();
  private final UsageGate gate =
      new UsageGate(
          (graph, now) ->
              ClusterUsage.withManifests(
                  name -> Optional.ofNullable(configMaps.get(name)), graph, rig.usage()),
          (own, graph, now) -> own,
          (graph, added) -> rig.collector.noteAdditions(graph, added));

  private void serve(int minutes) {
    for (int i = 0; i < minutes; i++) {
      rig.call("web", "{ busy }");
      rig.collectAfter(Duration.ofMinutes(1));
    }
  }

  private void serveAWindowThatEndsWithAUse() {
    serve(61);
    rig.call("ios", "query Home { used }");
    serve(1);
  }

  private UsageGate.Result remove(String field, String... accepted) {
    return gate.check(
        rig.graph, LIVE, LIVE.replace(field + ": Int", ""), Set.of(accepted), rig.now);
  }

  private void listQueries(byte[] manifest) {
    rig.graph =
        Resources.supergraph("checks: {window: 1h}, router: {persistedQueries: [{name: queries}]}");
    if (manifest != null) {
      var encoded = Base64.getEncoder().encodeToString(manifest);
      configMaps.put(
          "queries", new ConfigMapBuilder().addToBinaryData("relay.json", encoded).build());
    }
  }

  @Test
  void aPreviewIsToldOfABreakWhoseDigestOutlastsItsCounts() {
    rig.graph = Resources.supergraph("checks: {window: 1h, warnOnly: true}");
    serveAWindowThatEndsWithAUse();
    String without = LIVE.replace("used: Int", "");

    var first = gate.report(rig.graph, LIVE, without, rig.now).orElseThrow();
    rig.call("ios", "query Home { used }");
    serve(1);
    var second = gate.report(rig.graph, LIVE, without, rig.now).orElseThrow();

    assertThat(first.passed()).isFalse();
    assertThat(first.message()).contains("Query.used was removed", "1 call");
    assertThat(second.message()).contains("2 calls");
    assertThat(second.digest()).isEqualTo(first.digest());
    assertThat(gate.report(rig.graph, without, LIVE, rig.now)).isEmpty();
  }

  @Test
  void holdsAUsedFieldUntilItsUseAgesOut() {
    serveAWindowThatEndsWithAUse();

    assertThat(remove("idle").passed()).isTrue();
    assertThat(remove("used").message())
        .startsWith(
            "Query.used was removed, which breaks clients: Home from ios 1.0 (1 call, last at 2026-01-01T13:01:00Z).")
        .endsWith("spec.acceptedChanges: [\"Query.used\"] on the Subgraph.");
    serve(58);
    assertThat(remove("used").passed()).isFalse();
    serve(2);
    assertThat(remove("used").passed()).isTrue();
  }

  @Test
  void aShortHistoryHoldsRemovalsButNotAdditions() {
    serve(10);

    assertThat(remove("idle").message())
        .contains("the history covers only 10m of the window of 1h");
    assertThat(
            gate.check(rig.graph, LIVE, LIVE + " type New { a: Int }", Set.of(), rig.now).passed())
        .isTrue();
  }

  private UsageGate.Result step(String from, String to) {
    return gate.check(rig.graph, from, to, Set.of(), rig.now);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WITH_NEW_FIELD,
        "type Query { used: Int, listed: Int, idle(first: Int): Int, busy: Int }",
        LIVE + " extend type Query { item(kind: Kind): Item } type Item { a: Int } enum Kind { A }",
        LIVE + " type Mutation { add: Int }",
        LIVE + " interface Idle { idle: Int } extend type Query implements Idle"
      })
  void whatAReleaseAddedCanBeRevertedInAShortHistory(String released) {
    serve(2);
    step(LIVE, released);
    serve(1);
    rig.restartOperator();
    serve(1);

    assertThat(step(released, LIVE).passed()).isTrue();
    assertThat(step(released, LIVE.replace("used: Int,", "")).message())
        .startsWith("Query.used was removed, and its usage is unknown. Usage is unknown because");
  }

  @Test
  void aRevertNeedsRoutersThatReportButNoTraffic() {
    step(LIVE, WITH_NEW_FIELD);
    assertThat(step(WITH_NEW_FIELD, LIVE).passed()).isFalse();

    rig.collectAfter(Duration.ofSeconds(5));
    assertThat(step(WITH_NEW_FIELD, LIVE).passed()).isTrue();

    rig.routerDown = true;
    rig.collectAfter(Duration.ofMinutes(3));
    assertThat(step(WITH_NEW_FIELD, LIVE).message()).contains("no router has reported");
  }

  @Test
  void aRevertOfAFieldInUseIsHeld() {
    step(LIVE, WITH_NEW_FIELD);
    rig.call("ios", "{ fresh }");
    serve(1);

    assertThat(step(WITH_NEW_FIELD, LIVE).inUse()).containsExactly("Query.fresh");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGapSinceTheAdditionMakesItsUsageUnknown(boolean unreadOperation) {
    serve(1);
    step(LIVE, WITH_NEW_FIELD);
    serve(1);
    rig.now = rig.now.plusSeconds(60);
    if (unreadOperation) {
      rig.missed = rig.now.toEpochMilli();
    } else {
      rig.restartRouter();
    }
    serve(1);

    assertThat(step(WITH_NEW_FIELD, LIVE).message()).contains("its usage is unknown");
  }

  @Test
  void aRecentArgumentCannotBeMadeRequiredOfAnOldFieldsCallers() {
    String optional = LIVE.replace("idle", "idle(first: Int)");
    step(LIVE, optional);
    serve(1);

    assertThat(step(optional, LIVE.replace("idle", "idle(first: Int!)")).passed()).isFalse();
    assertThat(step(LIVE, LIVE.replace("idle", "idle(first: Int!)")).passed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"minCount: 2", "ignoredClients: [ios]", "warnOnly: true"})
  void followsTheSupergraphsPolicy(String policy) {
    rig.graph = Resources.supergraph("checks: {window: 1h, %s}".formatted(policy));
    serveAWindowThatEndsWithAUse();

    assertThat(remove("used").passed()).isTrue();
  }

  @Test
  void anAcceptedChangePassesWithAWarning() {
    serveAWindowThatEndsWithAUse();

    var result = remove("used", "Query.used");

    assertThat(result.passed()).isTrue();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("its author accepts: Home from ios");
  }

  @Test
  void risingCountsChangeTheMessageOnlyOnceAMinute() {
    serve(1);
    var first = remove("busy");
    rig.call("web", "{ busy }");
    rig.collectAfter(Duration.ofSeconds(59));
    assertThat(remove("busy")).isEqualTo(first);

    rig.collectAfter(Duration.ofSeconds(1));
    assertThat(remove("busy").message()).contains("2 calls");
  }

  @Test
  void aPersistedQueryCountsThoughNobodyHasCalledIt() {
    serve(61);
    for (var bytes :
        List.of(
            MANIFEST.getBytes(UTF_8),
            ("\uFEFF" + MANIFEST).getBytes(UTF_8),
            MANIFEST.getBytes(UTF_16),
            Bundle.gzip(MANIFEST))) {
      listQueries(bytes);
      serve(1);

      assertThat(remove("listed").message()).contains("Listed in queries/relay.json");
      assertThat(remove("idle").passed()).isTrue();
    }
  }

  @Test
  void aManifestDoesNotMakeUpForMissingTraffic() {
    listQueries(MANIFEST.getBytes(UTF_8));

    assertThat(remove("idle").message()).contains("no traffic has been recorded");
  }

  @Test
  void aMissingOrBrokenManifestMakesUsageUnknown() {
    serve(61);
    listQueries(null);
    assertThat(remove("idle").message()).contains("ConfigMap queries does not exist");

    listQueries("{".getBytes(UTF_8));
    assertThat(remove("listed").message()).contains("queries/relay.json:1:2: not JSON");
  }
}
