package dev.tandemgraph.operator.workload;

import dev.tandemgraph.operator.kube.Applier;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts and stops the objects of a {@link WorkloadModel}. */
public final class Workloads {
  private final ClusterView view;
  private final Applier applier;

  public Workloads(Kube kube) {
    this.view = kube.view();
    this.applier = kube.applier();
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
  }

  public void stop(Key key) {
    Stream.of(view.autoscalers, view.budgets, view.deployments, view.services)
        .forEach(watch -> watch.get(key).ifPresent(applier::delete));
  }
}
