package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Triggers;
import dev.tandemgraph.operator.workload.Workloads;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import java.util.stream.Stream;

/** Which changes in the cluster concern which Supergraphs. */
record SupergraphTriggers(ClusterView view, Triggers<Supergraph> triggers) {

  void watch() {
    view.supergraphs.onChange(graph -> triggers.fire(graph));
    view.subgraphs.onChange(subgraph -> view.supergraphsOf(subgraph).forEach(triggers::fire));
    Stream.of(
            view.rollouts,
            view.configMaps,
            view.services,
            view.deployments,
            view.pods,
            view.budgets,
            view.autoscalers,
            view.routes)
        .forEach(watch -> watch.onChange(this::fireOwner));
    Workloads.onUsersBudget(view, this::fireOwner);
    view.userConfigMaps.onChange(
        changed ->
            view.supergraphs.in(changed.namespace()).stream()
                .filter(
                    graph ->
                        graph
                            .getSpec()
                            .router()
                            .persistedQueries()
                            .contains(new NameRef(changed.name())))
                .forEach(triggers::fire));
  }

  private void fireOwner(HasMetadata generated) {
    String supergraph = Labels.of(generated, Labels.SUPERGRAPH);
    String subgraph = Labels.of(generated, Labels.SUBGRAPH);
    if (supergraph != null) {
      view.supergraphs.labelled(Key.of(generated).sibling(supergraph)).forEach(triggers::fire);
    } else if (subgraph != null && generated instanceof Pod) {
      // A canary's share, the first release and a return to the previous one depend on subgraph
      // pods.
      String revision = Labels.of(generated, Labels.REVISION);
      view.supergraphs.all().stream()
          .filter(
              graph ->
                  graph.getStatus().releases().stream()
                      .anyMatch(
                          release ->
                              release.role() != ReleaseState.Role.STABLE
                                  && release.role().runsRouters()))
          .filter(
              graph ->
                  graph.getStatus().releases().stream()
                      .flatMap(release -> release.revisions().stream())
                      .anyMatch(member -> member.revision().equals(revision)))
          .forEach(triggers::fire);
    }
  }
}
