package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Selection;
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
 * @param running whether its pods must run
 * @param owners whose deletion, once complete, should take it along
 */
public record RevisionUse(boolean kept, boolean running, List<OwnerReference> owners) {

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
    boolean served =
        users.stream()
            .flatMap(graph -> releasesWith(revision, graph))
            .anyMatch(release -> release.role().runsSubgraphs());

    var owners = new ArrayList<OwnerReference>();
    // An owner must share the namespace. Where one cannot, nothing but the operator may delete the
    // revision.
    if (users.stream()
        .allMatch(graph -> graph.getMetadata().getNamespace().equals(revision.namespace()))) {
      Stream.concat(Stream.ofNullable(subgraph), users.stream())
          .map(Owners::of)
          .forEach(owners::add);
    }
    // A first release would start from it.
    boolean remembered =
        subgraph != null
            && subgraph.getStatus().supergraphs().stream()
                .anyMatch(entry -> revision.revision().equals(entry.liveRevision()));
    // There is no telling what such a Supergraph serves.
    boolean inDoubt =
        supergraphs.stream()
            .anyMatch(
                graph ->
                    Unreadable.inStatus(graph).isPresent()
                        && (subgraph == null
                            ? Selection.namespaces(graph).contains(revision.namespace())
                            : Selection.selects(graph, subgraph)));
    return new RevisionUse(
        current || remembered || inDoubt || !users.isEmpty(),
        served
            || inDoubt
            || (subgraph != null
                && current
                && !rolledBackEverywhere(revision, subgraph, supergraphs)),
        owners);
  }

  static Stream<ReleaseState> releasesWith(RevisionRef revision, Supergraph graph) {
    return graph.getStatus().releases().stream()
        .filter(release -> release.revisions().contains(revision));
  }

  private static boolean rolledBackEverywhere(
      RevisionRef revision, Subgraph subgraph, List<Supergraph> supergraphs) {
    List<Supergraph> selecting =
        supergraphs.stream().filter(graph -> Selection.selects(graph, subgraph)).toList();
    return !selecting.isEmpty()
        && selecting.stream()
            .allMatch(
                graph ->
                    graph.getStatus().rolledBack().stream()
                        .anyMatch(
                            entry ->
                                entry.changes().size() == 1
                                    && revision.revision().equals(entry.changes().get(0).to())));
  }
}
