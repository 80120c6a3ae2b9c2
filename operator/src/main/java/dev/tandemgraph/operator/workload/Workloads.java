package dev.tandemgraph.operator.workload;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.operator.kube.Applier;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Starts and stops the objects of a {@link WorkloadModel}. */
public final class Workloads {
  private final ClusterView view;
  private final Applier applier;

  public Workloads(Kube kube) {
    this.view = kube.view();
    this.applier = kube.applier();
  }

  /** Calls the listener with the Deployments of a namespace where a user's budget changes. */
  public static void onUsersBudget(ClusterView view, Consumer<Deployment> listener) {
    view.allBudgets.onChange(
        (before, after) -> {
          PodDisruptionBudget budget = requireNonNullElse(after, before);
          boolean onlyStatus =
              before != null && after != null && Objects.equals(before.getSpec(), after.getSpec());
          if (!onlyStatus && !Labels.TANDEM.equals(Labels.of(budget, Labels.MANAGED_BY))) {
            view.deployments.in(budget.getMetadata().getNamespace()).forEach(listener);
          }
        });
  }

  public void run(
      WorkloadModel model,
      PodTemplateSpec template,
      List<ServicePort> ports,
      Scale scale,
      Duration progressDeadline,
      Map<String, String> annotations) {
    applier.apply(view.services, model.service(ports));
    model
        .autoscaler(scale)
        .ifPresentOrElse(
            autoscaler -> applier.apply(view.autoscalers, autoscaler),
            () -> view.autoscalers.get(model.key()).ifPresent(applier::delete));
    Deployment deployment =
        model.deployment(
            template, scale, progressDeadline, view.deployments.get(model.key()).orElse(null));
    deployment.getMetadata().setAnnotations(annotations);
    applier.apply(view.deployments, deployment);
    model
        .budget(view.allBudgets.in(model.key().namespace()), podLabels(model, deployment))
        .ifPresentOrElse(
            budget -> applier.apply(view.budgets, budget),
            () -> view.budgets.get(model.key()).ifPresent(applier::delete));
  }

  /** A pod has more labels than its template: its role, and whatever admission adds. */
  private List<Map<String, String>> podLabels(WorkloadModel model, Deployment deployment) {
    return Stream.concat(
            Stream.of(deployment.getSpec().getTemplate().getMetadata()),
            view.pods.in(model.key().namespace()).stream().map(Pod::getMetadata))
        .map(ObjectMeta::getLabels)
        .filter(labels -> labels.entrySet().containsAll(model.labels().entrySet()))
        .toList();
  }

  public void stop(Key key) {
    Stream.of(view.autoscalers, view.budgets, view.deployments, view.services)
        .forEach(watch -> watch.get(key).ifPresent(applier::delete));
  }
}
