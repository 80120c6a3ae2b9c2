package dev.tandemgraph.operator.revision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import io.fabric8.kubernetes.api.model.OwnerReference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionUseTest {
  private static final RevisionRef OLD = new RevisionRef("default", "reviews", "old");
  private static final RevisionRef NEW = new RevisionRef("default", "reviews", "new");

  private final Subgraph subgraph =
      Resources.read(
          Subgraph.class, "reviews", "{spec: {url: 'http://x'}, status: {revision: new}}");

  @ParameterizedTest
  @CsvSource({
    "Stable, true",
    "Standby, true",
    "Draining, true",
    "Stopping, true",
    "Retired, false"
  })
  void anOldRevisionRunsUntilItsLastRouterHasGone(String role, boolean running) {
    assertThat(RevisionUse.of(OLD, subgraph, List.of(using("default", role))))
        .extracting(RevisionUse::kept, RevisionUse::running)
        .containsExactly(true, running);
  }

  @Test
  void aRevisionThatNothingNamesIsDropped() {
    assertThat(RevisionUse.of(OLD, subgraph, List.of()).kept()).isFalse();
  }

  @Test
  void aLiveRevisionOutlastsItsSubgraph() {
    RevisionUse use = RevisionUse.of(OLD, null, List.of(using("default", "Stable")));

    assertThat(use.running()).isTrue();
    assertThat(use.owners()).extracting(OwnerReference::getKind).containsExactly("Supergraph");
  }

  @Test
  void oneThatServesAnotherNamespaceHasNoOwnerWhoseDeletionCouldTakeItAlong() {
    assertThat(RevisionUse.of(OLD, subgraph, List.of(using("platform", "Stable"))).owners())
        .isEmpty();
  }

  @Test
  void aRolledBackRevisionStopsUnlessAnotherGraphMayStillReleaseIt() {
    Supergraph refusing =
        Resources.read(
            Supergraph.class,
            "a",
            "{spec: {subgraphs: {selector: {}}}, status: {rolledBack: [{rollout: a-1, changes: [{subgraph: reviews, to: new}]}]}}");

    assertThat(RevisionUse.of(NEW, subgraph, List.of(refusing)))
        .extracting(RevisionUse::kept, RevisionUse::running)
        .containsExactly(true, false);
    assertThat(RevisionUse.of(NEW, subgraph, List.of(refusing, Resources.supergraph(""))).running())
        .isTrue();
  }

  private static Supergraph using(String namespace, String role) {
    return Resources.read(
        Supergraph.class,
        "shop",
        "{metadata: {namespace: %s}, spec: {subgraphs: {selector: {}}}, status: {releases: [{id: r, role: %s, revisions: [%s]}]}}"
            .formatted(namespace, role, Json.write(OLD)));
  }
}
