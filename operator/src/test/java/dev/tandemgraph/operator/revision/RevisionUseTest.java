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

class RevisionUseTest {
  private static final RevisionRef OLD = new RevisionRef("default", "reviews", "old");
  private static final RevisionRef NEW = new RevisionRef("default", "reviews", "new");

  private final Subgraph subgraph =
      Resources.read(
          Subgraph.class, "reviews", "{spec: {url: 'http://x'}, status: {revision: new}}");

  @Test
  void aRevisionIsKeptWhileTheSpecOrAReleaseNamesIt() {
    assertThat(RevisionUse.of(NEW, subgraph, List.of()).kept()).isTrue();
    assertThat(RevisionUse.of(OLD, subgraph, List.of(using("default", "Retired"))).kept()).isTrue();
  }

  @Test
  void aRevisionThatNothingNamesIsDropped() {
    assertThat(RevisionUse.of(OLD, subgraph, List.of()).kept()).isFalse();
  }

  @Test
  void aRevisionIsKeptWhileItsJobRuns() {
    Subgraph migrating =
        Resources.read(
            Subgraph.class,
            "reviews",
            "{spec: {url: 'http://x'}, status: {revision: new, before: [{revision: old, state: Running}]}}");

    assertThat(RevisionUse.of(OLD, migrating, List.of()).kept()).isTrue();
  }

  @Test
  void aLiveRevisionOutlastsItsSubgraph() {
    RevisionUse use = RevisionUse.of(OLD, null, List.of(using("default", "Stable")));

    assertThat(use.kept()).isTrue();
    assertThat(use.owners()).extracting(OwnerReference::getKind).containsExactly("Supergraph");
  }

  @Test
  void oneThatServesAnotherNamespaceHasNoOwnerWhoseDeletionCouldTakeItAlong() {
    assertThat(RevisionUse.of(OLD, subgraph, List.of(using("platform", "Stable"))).owners())
        .isEmpty();
  }

  private static Supergraph using(String namespace, String role) {
    return Resources.read(
        Supergraph.class,
        "shop",
        "{metadata: {namespace: %s}, spec: {subgraphs: {selector: {}}}, status: {releases: [{id: r, role: %s, revisions: [%s]}]}}"
            .formatted(namespace, role, Json.write(OLD)));
  }
}
