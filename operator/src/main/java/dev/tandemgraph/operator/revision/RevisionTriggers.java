package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Triggers;
import dev.tandemgraph.operator.workload.Workloads;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which changes in the cluster concern which revisions. */
record RevisionTriggers(ClusterView view, Triggers<ConfigMap> triggers) {
  void watch() {
    view.subgraphs.onChange(subgraph -> fireRevisionsOf(Key.of(subgraph)));
    Stream.of(view.configMaps, view.deployments, view.services, view.autoscalers, view.budgets)
        .forEach(watch -> watch.onChange(this::fireSiblings));
    Workloads.onUsersBudget(view, this::fireSiblings);
    view.supergraphs.onChange(this::fireForSupergraph);
    view.pods.onChange(
        (before, after) -> {
          if (after != null
              && (before == null
                  || !before.getMetadata().getLabels().equals(after.getMetadata().getLabels()))) {
            fireSiblings(after);
          }
        });
  }

  private void fireForSupergraph(@Nullable Supergraph before, @Nullable Supergraph after) {
    if (before != null
        && after != null
        && before.isMarkedForDeletion() == after.isMarkedForDeletion()
        && before.getStatus().releases().equals(after.getStatus().releases())
        && before.getStatus().history().equals(after.getStatus().history())
        && before.getStatus().rolledBack().equals(after.getStatus().rolledBack())
        && before.getSpec().subgraphs().equals(after.getSpec().subgraphs())) {
      return;
    }
    Stream.of(before, after)
        .filter(Objects::nonNull)
        .flatMap(
            graph ->
                Stream.concat(
                    view.subgraphsOf(graph).stream().map(Key::of),
                    graph.getStatus().releases().stream()
                        .flatMap(release -> release.revisions().stream())
                        .map(revision -> new Key(revision.namespace(), revision.name()))))
        .distinct()
        .forEach(this::fireRevisionsOf);
  }

  private void fireSiblings(HasMetadata generated) {
    String subgraph = Labels.of(generated, Labels.SUBGRAPH);
    if (subgraph != null) {
      fireRevisionsOf(Key.of(generated).sibling(subgraph));
    }
  }

  private void fireRevisionsOf(Key subgraph) {
    view.configMaps.ofSubgraph(subgraph).stream()
        .filter(configMap -> Revision.COMPONENT.equals(Labels.of(configMap, Labels.COMPONENT)))
        .forEach(triggers::fire);
  }
}
