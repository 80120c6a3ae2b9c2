package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.subgraph.BeforeRun;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Selection;
import dev.tandemgraph.api.supergraph.ServedRevisions;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.Unreadable;
import io.fabric8.kubernetes.api.model.OwnerReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who needs a revision.
 *
 * @param kept whether its ConfigMaps must stay
 * @param owners whose deletion, once complete, should take it along
 */
public record RevisionUse(boolean kept, List<OwnerReference> owners) {

  /**
   * A release keeps a revision even after its Subgraph is deleted, because removing a subgraph is a
   * release too.
   */
  public static RevisionUse of(
      RevisionRef revision, @Nullable Subgraph subgraph, List<Supergraph> supergraphs) {
    boolean current =
        subgraph != null && revision.revision().equals(subgraph.getStatus().revision());
    List<Supergraph> users =
        supergraphs.stream()
            .filter(graph -> releasesWith(revision, graph).findAny().isPresent())
            .toList();
    var owners = new ArrayList<OwnerReference>();
    // An owner must share the namespace. Where one cannot, nothing but the operator may delete the
    // revision.
    if (users.stream()
        .allMatch(graph -> graph.getMetadata().getNamespace().equals(revision.namespace()))) {
      Stream.concat(Stream.ofNullable(subgraph), users.stream())
          .map(Owners::of)
          .forEach(owners::add);
    }
    // The Subgraph's Service may select it, and a first release would start from it.
    boolean remembered =
        subgraph != null
            && (revision.revision().equals(subgraph.getStatus().liveRevision())
                || subgraph.getStatus().supergraphs().stream()
                    .anyMatch(entry -> revision.revision().equals(entry.liveRevision())));
    // A Job is never cut off, and its pods may need the revision's ConfigMaps.
    boolean migrating =
        subgraph != null
            && subgraph
                .getStatus()
                .beforeRunOf(revision.revision())
                .filter(run -> run.state() == BeforeRun.State.RUNNING)
                .isPresent();
    return new RevisionUse(
        current
            || migrating
            || remembered
            || inDoubt(revision, subgraph, supergraphs)
            || !users.isEmpty()
            || (subgraph != null && isInHistory(revision, supergraphs)),
        owners);
  }

  /** There is no telling what a Supergraph with an unreadable status serves. */
  static boolean inDoubt(
      RevisionRef revision, @Nullable Subgraph subgraph, List<Supergraph> supergraphs) {
    return supergraphs.stream()
        .anyMatch(
            graph ->
                Unreadable.inStatus(graph).isPresent()
                    && (subgraph == null
                        ? Selection.namespaces(graph).contains(revision.namespace())
                        : Selection.selects(graph, subgraph)));
  }

  static Stream<ReleaseState> releasesWith(RevisionRef revision, Supergraph graph) {
    return graph.getStatus().releases().stream()
        .filter(release -> release.revisions().contains(revision));
  }

  /** A rollback of its subgraph can return to it. */
  private static boolean isInHistory(RevisionRef revision, List<Supergraph> supergraphs) {
    return supergraphs.stream()
        .anyMatch(
            graph ->
                new ServedRevisions(graph.getStatus(), revision.namespace(), revision.name())
                    .earlier()
                    .contains(revision.revision()));
  }
}
