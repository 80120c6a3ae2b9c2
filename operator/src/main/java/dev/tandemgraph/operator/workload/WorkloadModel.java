package dev.tandemgraph.operator.workload;

import dev.tandemgraph.api.supergraph.Selection;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.ServicePortBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerBuilder;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudgetBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that run one set of identical pods. They share a name, and labels that also select
 * the pods.
 */
public record WorkloadModel(Key key, Map<String, String> labels, List<OwnerReference> owners) {

  public WorkloadModel(Key key, Map<String, String> labels, OwnerReference owner) {
    this(key, labels, List.of(owner));
  }

  /**
   * With autoscaling, the live replica count is carried over, on condition that it is still the
   * live one.
   */
  public Deployment deployment(
      PodTemplateSpec template, Scale scale, Duration progressDeadline, @Nullable Deployment live) {
    ObjectMeta metadata = metadata();
    int replicas = scale.minimum();
    if (scale.autoscaling() != null && live != null) {
      // The autoscaler would raise it to the minimum too, but only at its next round.
      replicas = Math.max(replicas, live.getSpec().getReplicas());
      metadata.setResourceVersion(live.getMetadata().getResourceVersion());
    }
    return new DeploymentBuilder()
        .withMetadata(metadata)
        .withNewSpec()
        .withReplicas(replicas)
        .withProgressDeadlineSeconds(
            (int) Math.max(1, Math.min(progressDeadline.toSeconds(), Integer.MAX_VALUE - 1)))
        .withRevisionHistoryLimit(1)
        .withNewStrategy()
        .withNewRollingUpdate()
        .withNewMaxUnavailable(0)
        .endRollingUpdate()
        .endStrategy()
        .withNewSelector()
        .withMatchLabels(labels)
        .endSelector()
        .withNewTemplateLike(template)
        .editOrNewMetadata()
        .addToLabels(labels)
        .endMetadata()
        .endTemplate()
        .endSpec()
        .build();
  }

  public Service service(List<ServicePort> ports) {
    return new ServiceBuilder()
        .withMetadata(metadata())
        .withNewSpec()
        .withSelector(labels)
        .withPorts(ports)
        .endSpec()
        .build();
  }

  /**
   * It lets one pod go at a time, even the only one, and unhealthy pods at any time. There is none
   * if another budget selects any of the pods, since Kubernetes evicts no pod that has two.
   *
   * @param budgets all those of the namespace
   * @param pods the labels of the template, and of each pod
   */
  public Optional<PodDisruptionBudget> budget(
      List<PodDisruptionBudget> budgets, List<Map<String, String>> pods) {
    boolean covered =
        budgets.stream()
            .filter(other -> !Key.of(other).equals(key))
            .flatMap(other -> Stream.ofNullable(other.getSpec()))
            .flatMap(other -> Stream.ofNullable(other.getSelector()))
            .anyMatch(
                selector -> pods.stream().anyMatch(pod -> Selection.matches(selector, pod::get)));
    return covered ? Optional.empty() : Optional.of(budget());
  }

  private PodDisruptionBudget budget() {
    return new PodDisruptionBudgetBuilder()
        .withMetadata(metadata())
        .withNewSpec()
        .withNewMaxUnavailable(1)
        .withUnhealthyPodEvictionPolicy("AlwaysAllow")
        .withNewSelector()
        .withMatchLabels(labels)
        .endSelector()
        .endSpec()
        .build();
  }

  public Optional<HorizontalPodAutoscaler> autoscaler(Scale scale) {
    return Optional.ofNullable(scale.autoscaling())
        .map(
            autoscaling ->
                new HorizontalPodAutoscalerBuilder()
                    .withMetadata(metadata())
                    .withNewSpec()
                    .withNewScaleTargetRef("apps/v1", "Deployment", key.name())
                    .withMinReplicas(scale.minimum())
                    .withMaxReplicas(autoscaling.maxReplicas())
                    .withMetrics(autoscaling.metrics())
                    .endSpec()
                    .build());
  }

  public static ServicePort port(String name, int port, IntOrString target) {
    return new ServicePortBuilder()
        .withName(name)
        .withProtocol("TCP")
        .withPort(port)
        .withTargetPort(target)
        .build();
  }

  public ObjectMeta metadata() {
    return new ObjectMetaBuilder()
        .withNamespace(key.namespace())
        .withName(key.name())
        .withLabels(labels)
        .withOwnerReferences(owners)
        .build();
  }
}
