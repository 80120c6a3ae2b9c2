package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out each revision's {@link PodOrigin} from the cluster. */
record PodOrigins(Kube kube) {

  PodOrigin of(Key key, Revision.Stored stored, @Nullable Subgraph subgraph) {
    Optional<Revision.Pods> pods = Optional.ofNullable(stored.revision().pods());
    Map<String, String> already =
        Labels.with(
            pods.map(Revision.Pods::template)
                .map(PodTemplateSpec::getMetadata)
                .map(metadata -> metadata.getLabels())
                .orElse(Map.of()),
            stored.labels(SubgraphPods.COMPONENT));
    PodOrigin origin =
        kube.view()
            .deployments
            .get(key)
            .map(PodOrigin::of)
            .orElseGet(
                () -> PodOrigin.latest(pods.isEmpty() ? Map.of() : selector(subgraph), already));
    if (origin.labels().isEmpty()) {
      return origin;
    }
    List<Service> selecting = origin.selecting(usersServices(key.namespace()), already);
    PodOrigin safe = origin.avoiding(selecting);
    if (subgraph != null && !selecting.isEmpty()) {
      var leftOff = new TreeSet<>(origin.labels().keySet());
      leftOff.removeAll(safe.labels().keySet());
      kube.events()
          .record(
              subgraph,
              true,
              "LabelsLeftOff",
              "The pods of revision %s go without the label %s, because Service %s would send requests to untested pods. Policies and budgets that select by it miss them."
                  .formatted(
                      stored.id(),
                      String.join(" and ", leftOff),
                      selecting.get(0).getMetadata().getName()));
    }
    return safe;
  }

  /** Whether a Service that is made later could select the revision's pods. */
  boolean dependsOnServices(Key key) {
    return kube.view()
        .deployments
        .get(key)
        .filter(running -> !PodOrigin.of(running).labels().isEmpty())
        .isPresent();
  }

  private Map<String, String> selector(@Nullable Subgraph subgraph) {
    return subgraph == null
        ? Map.of()
        : Optional.ofNullable(subgraph.getSpec().workload())
            .map(Workload::workloadRef)
            .flatMap(ref -> kube.view().userDeployments.get(Key.of(subgraph).sibling(ref.name())))
            .map(deployment -> deployment.getSpec().getSelector().getMatchLabels())
            .orElse(Map.of());
  }

  /** Asked for each time, since a cache would hold every Service of the cluster. */
  private List<Service> usersServices(String namespace) {
    return kube.client()
        .services()
        .inNamespace(namespace)
        .withoutLabel(Labels.MANAGED_BY, Labels.TANDEM)
        .list()
        .getItems();
  }
}
