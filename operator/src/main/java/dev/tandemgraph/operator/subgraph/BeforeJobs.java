package dev.tandemgraph.operator.subgraph;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.BeforeRun;
import dev.tandemgraph.api.subgraph.BeforeRun.State;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.revision.ConfigMapCopies;
import dev.tandemgraph.operator.revision.RevisionInGraphs;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates, starts and deletes a Subgraph's Jobs, as {@link BeforeRuns} decides. */
final class BeforeJobs {
  private static final Logger LOG = LoggerFactory.getLogger(BeforeJobs.class);
  private static final int HTTP_INVALID = 422;

  /** Time to copy a failed Job's log. */
  private static final int LEAST_TTL_SECONDS = 60;

  /** A Job that admission keeps out, and its words. It has not run, so it is offered again. */
  private record Refused(String revision, int attempt, String why) {}

  private final Kube kube;
  private final Map<Key, Refused> refused = new ConcurrentHashMap<>();

  BeforeJobs(Kube kube) {
    this.kube = kube;
  }

  boolean isRefused(Key subgraph) {
    return refused.containsKey(subgraph);
  }

  void forget(Key subgraph) {
    refused.remove(subgraph);
  }

  /** The runs to store. A Job that is due is created, and stays suspended. */
  BeforeRuns prepare(Subgraph subgraph, @Nullable RevisionInGraphs revision) {
    Key key = Key.of(subgraph);
    JobSpec spec =
        revision == null || hasPods(key, revision.ref().revision())
            ? null
            : specOf(key, revision.ref().revision()).orElse(null);
    BeforeRuns next =
        BeforeRuns.next(
            subgraph.getStatus().before(),
            spec == null ? null : revision,
            jobsOf(subgraph),
            this::problemOf,
            kube.now());
    Refused last = refused.remove(key);
    if (revision == null || spec == null) {
      return next;
    }
    String id = revision.ref().revision();
    int attempt;
    if (next.due().isPresent()) {
      attempt = next.due().getAsInt();
    } else if (last != null && last.revision().equals(id) && !revision.isRolledBackEverywhere()) {
      // It has lost its turn, and would only take one after another if the refusal were forgotten.
      attempt = last.attempt();
    } else {
      return next;
    }
    Job job = BeforeJob.of(subgraph, id, attempt, spec);
    try {
      kube.applier().createIfAbsent(kube.view().jobs, job);
      return next;
    } catch (KubernetesClientException e) {
      if (!WriteFailures.isRefusal(e)) {
        throw e;
      }
      String why = "The API server refused the Job: %s.".formatted(Kube.explain(e));
      if (!namesAnInvalidField(e)) {
        refused.put(key, new Refused(id, attempt, why));
        return next;
      }
      return next.with(
          new BeforeRun(id, attempt, Key.of(job).name(), State.FAILED, kube.now(), why, List.of()));
    }
  }

  /** Only another spec can mend that, whereas a quota or a policy can change. */
  private static boolean namesAnInvalidField(KubernetesClientException failure) {
    var details = failure.getStatus() == null ? null : failure.getStatus().getDetails();
    return failure.getCode() == HTTP_INVALID
        && details != null
        && details.getCauses().stream().anyMatch(cause -> cause.getField() != null);
  }

  /** Makes the Jobs match runs that have been stored. */
  void apply(Subgraph subgraph, @Nullable String revision, BeforeRuns stored) {
    List<BeforeRun> runs = stored.runs();
    for (Job job : jobsOf(subgraph).values()) {
      BeforeRun run =
          runs.stream().filter(it -> it.job().equals(Key.of(job).name())).findFirst().orElse(null);
      boolean superseded = revision != null && !revision.equals(Labels.of(job, Labels.REVISION));
      if (BeforeJob.end(job).isEmpty()) {
        if (superseded && cannotHaveStarted(job)) {
          kube.applier().delete(job);
        } else if (run != null && BeforeJob.isSuspended(job)) {
          kube.applier().patch(job, Map.of("spec", Map.of("suspend", false)));
        }
      } else if (!runs.isEmpty() && (run == null || run.state() != State.RUNNING)) {
        if (run != null && run.equals(runs.get(runs.size() - 1))) {
          limitLife(Key.of(subgraph), run, job);
        } else {
          kube.applier().delete(job);
        }
      }
    }
  }

  /** What the revision's pods are waiting for, if it is a Job. */
  Optional<Health> health(Subgraph subgraph, String revision, BeforeRuns runs, Duration deadline) {
    Refused refusal = refused.get(Key.of(subgraph));
    if (refusal != null) {
      return Optional.of(Refusals.stalled(refusal.why()));
    }
    if (runs.waitsFor().isPresent()) {
      return Optional.of(
          Health.reconciling(
              "Starting",
              "Revision %s waits for Job %s of an earlier revision to finish, or to be deleted."
                  .formatted(revision, runs.waitsFor().get())));
    }
    return runs.runOf(revision)
        .filter(run -> run.state() == State.RUNNING)
        .map(
            run -> {
              Optional<String> problem =
                  Optional.ofNullable(jobsOf(subgraph).get(run.job())).flatMap(this::problemOf);
              String message =
                  "Revision %s waits for Job %s%s."
                      .formatted(revision, run.job(), problem.map(": "::concat).orElse(""));
              return kube.now().isBefore(run.since().plus(deadline))
                  ? Health.reconciling(problem.isPresent() ? "PodsFailing" : "Starting", message)
                  : Health.stalled(
                      "ProgressDeadlineExceeded",
                      "%s It has not finished within %s; see `kubectl describe job/%s --namespace %s`."
                          .formatted(
                              message,
                              Durations.format(deadline),
                              run.job(),
                              Key.of(subgraph).namespace()));
            });
  }

  private void limitLife(Key subgraph, BeforeRun run, Job job) {
    specOf(subgraph, run.revision())
        .map(JobSpec::getTtlSecondsAfterFinished)
        .filter(unused -> job.getSpec().getTtlSecondsAfterFinished() == null)
        .map(ttl -> run.state() == State.FAILED ? Math.max(ttl, LEAST_TTL_SECONDS) : ttl)
        .ifPresent(
            ttl ->
                kube.applier().patch(job, Map.of("spec", Map.of("ttlSecondsAfterFinished", ttl))));
  }

  /** A migration that has begun is never cut off. One that cannot begin must not block the next. */
  private boolean cannotHaveStarted(Job job) {
    List<Pod> pods = podsOf(job);
    Integer active = job.getStatus() == null ? null : job.getStatus().getActive();
    return pods.size() >= requireNonNullElse(active, 0)
        && pods.stream()
            .allMatch(pod -> PodsHealth.problemOf(List.of(pod)).isPresent() && !hasRun(pod));
  }

  private static boolean hasRun(Pod pod) {
    return PodsHealth.containersOf(pod).anyMatch(container -> container.getContainerID() != null);
  }

  private Optional<String> problemOf(Job job) {
    List<Pod> pods = podsOf(job);
    return pods.isEmpty() && !BeforeJob.isSuspended(job)
        ? refusalOfPods(job)
        : PodsHealth.problemOf(pods);
  }

  /** Unlike a Deployment, a Job tells of it only in Events. */
  private Optional<String> refusalOfPods(Job job) {
    try {
      return kube
          .client()
          .v1()
          .events()
          .inNamespace(job.getMetadata().getNamespace())
          .withFields(
              Map.of("involvedObject.uid", job.getMetadata().getUid(), "reason", "FailedCreate"))
          .list()
          .getItems()
          .stream()
          .max(comparing(event -> requireNonNullElse(event.getLastTimestamp(), "")))
          .map(Event::getMessage);
    } catch (KubernetesClientException e) {
      LOG.warn("Could not read the Events of Job {}: {}", Key.of(job), Kube.explain(e));
      return Optional.empty();
    }
  }

  private List<Pod> podsOf(Job job) {
    return kube.view().pods.in(job.getMetadata().getNamespace()).stream()
        .filter(pod -> pod.hasOwnerReferenceFor(job))
        .toList();
  }

  private boolean hasPods(Key subgraph, String revision) {
    return kube.view()
        .deployments
        .get(subgraph.sibling(Revision.name(subgraph.name(), revision)))
        .isPresent();
  }

  private Optional<JobSpec> specOf(Key subgraph, String revision) {
    return kube.view()
        .revision(subgraph, revision)
        .filter(stored -> new ConfigMapCopies(kube).missing(stored).isEmpty())
        .flatMap(BeforeJob::specOf);
  }

  /** Those of a deleted namesake are about to be collected. */
  private Map<String, Job> jobsOf(Subgraph subgraph) {
    return kube.view().jobs.ofSubgraph(Key.of(subgraph)).stream()
        .filter(
            job ->
                job.getMetadata().getOwnerReferences().isEmpty()
                    || job.hasOwnerReferenceFor(subgraph))
        .collect(toMap(job -> job.getMetadata().getName(), job -> job));
  }
}
