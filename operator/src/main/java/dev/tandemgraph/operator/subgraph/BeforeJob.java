package dev.tandemgraph.operator.subgraph;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.revision.ConfigMapUse;
import dev.tandemgraph.operator.workload.PodParts;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.JobCondition;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpecBuilder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Job that is made from {@code rollout.before}. */
public final class BeforeJob {
  static final String COMPONENT = "before";

  private BeforeJob() {}

  public static String name(String subgraph, String revision, int attempt) {
    return Names.child(subgraph, revision + "-before" + (attempt == 1 ? "" : "-" + attempt));
  }

  /**
   * It is suspended and has no time to live, so that it neither starts nor disappears before the
   * Subgraph's status says so. The Subgraph owns it, so that a newer revision does not cut it off.
   */
  static Job of(Subgraph owner, String revision, int attempt, JobSpec declared) {
    Key subgraph = Key.of(owner);
    Map<String, String> labels = Labels.ofRevision(subgraph.name(), revision, COMPONENT);
    JobSpec spec =
        new JobSpecBuilder(declared)
            .withSuspend(true)
            .withTtlSecondsAfterFinished(null)
            .editTemplate()
            .editOrNewMetadata()
            .endMetadata()
            .endTemplate()
            .build();
    PodTemplateSpec template = spec.getTemplate();
    PodParts.dropTandemsLabels(template);
    template.getMetadata().setLabels(Labels.with(template.getMetadata().getLabels(), labels));
    if (template.getSpec().getRestartPolicy() == null) {
      template.getSpec().setRestartPolicy("Never");
    }
    if (spec.getBackoffLimit() == null && spec.getBackoffLimitPerIndex() == null) {
      spec.setBackoffLimit(0);
    }
    Key key = subgraph.sibling(name(subgraph.name(), revision, attempt));
    return new JobBuilder()
        .withMetadata(new WorkloadModel(key, labels, Owners.controller(owner)).metadata())
        .withSpec(spec)
        .build();
  }

  /**
   * The revision's {@code rollout.before}, which reads the same copies of ConfigMaps as its pods.
   */
  static Optional<JobSpec> specOf(Revision.Stored stored) {
    return Optional.ofNullable(stored.revision().pods())
        .map(Revision.Pods::before)
        .map(
            declared ->
                declared.getTemplate() == null
                    ? declared
                    : new JobSpecBuilder(declared)
                        .withTemplate(ConfigMapUse.ofCopies(declared.getTemplate(), stored))
                        .build());
  }

  /** The condition Complete or Failed, once it has one. */
  static Optional<JobCondition> end(Job job) {
    return Stream.ofNullable(job.getStatus())
        .flatMap(status -> status.getConditions().stream())
        .filter(condition -> Set.of("Complete", "Failed").contains(condition.getType()))
        .filter(condition -> condition.getStatus().equals("True"))
        .findFirst();
  }

  static boolean isSuspended(Job job) {
    return Boolean.TRUE.equals(job.getSpec().getSuspend());
  }
}
