package dev.tandemgraph.operator.revision;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Connectors;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.workload.Backup;
import dev.tandemgraph.operator.workload.Scale;
import dev.tandemgraph.operator.workload.WorkloadModel;
import dev.tandemgraph.operator.workload.Workloads;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.javaoperatorsdk.operator.api.config.informer.Informer;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one Deployment and Service per revision that is needed. Its subject is the revision's
 * ConfigMap, which owns them and can outlive the Subgraph, so no finalizer is needed.
 */
@ControllerConfiguration(
    name = "revision",
    informer = @Informer(labelSelector = Labels.COMPONENT + "=" + Revision.COMPONENT))
public final class RevisionReconciler extends ViewReconciler<ConfigMap> {
  /** A new revision is stored a moment before the Subgraph's status names it. */
  private static final Duration GRACE = Duration.ofSeconds(15);

  private static final String CONNECTOR_IMAGE = Api.GROUP + "/connector-image";
  private static final Duration RETRY = Duration.ofSeconds(15);
  private static final Duration DEFAULT_DEADLINE = Duration.ofMinutes(10);

  private final Kube kube;
  private final ClusterView view;
  private final Installation installation;
  private final Workloads workloads;
  private final WriteFailures failures;
  private final Consumer<Key> onFailure;

  /**
   * Refusals go to {@code failures} by revision, and {@code onFailure} is told which Subgraph they
   * concern.
   */
  public RevisionReconciler(
      Kube kube, Installation installation, WriteFailures failures, Consumer<Key> onFailure) {
    this.kube = kube;
    this.view = kube.view();
    this.installation = installation;
    this.workloads = new Workloads(kube);
    this.failures = failures;
    this.onFailure = onFailure;

    new RevisionTriggers(view, triggers).watch();
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    ConfigMap record =
        view.configMaps.get(key).filter(found -> !found.isMarkedForDeletion()).orElse(null);
    Revision.Stored stored = record == null ? null : view.revision(record).orElse(null);
    if (record == null || stored == null) {
      return Optional.empty();
    }
    var subgraphKey = key.sibling(stored.revision().resource());
    Subgraph subgraph =
        view.subgraphs.get(subgraphKey).filter(found -> !found.isMarkedForDeletion()).orElse(null);
    List<Supergraph> supergraphs =
        view.supergraphs.all().stream().filter(graph -> !graph.isMarkedForDeletion()).toList();
    RevisionUse use =
        RevisionUse.of(
            new RevisionRef(key.namespace(), subgraphKey.name(), stored.id()),
            subgraph,
            supergraphs);

    if (!use.kept()) {
      workloads.stop(key);
      if (kube.now()
          .isBefore(Instant.parse(record.getMetadata().getCreationTimestamp()).plus(GRACE))) {
        return Optional.of(GRACE);
      }
      kube.applier().delete(record);
      failures.forget(key);
      return Optional.empty();
    }
    Runnable pods =
        use.running() && stored.revision().runsPods()
            ? () -> run(record, stored, subgraph, supergraphs)
            : () -> workloads.stop(key);
    if (failures.attempt(
        key, List.of(() -> kube.applier().setOwners(record, use.owners()), pods))) {
      onFailure.accept(subgraphKey);
    }
    return failures.of(key).map(unused -> RETRY);
  }

  @Override
  protected void reportFailure(Key key, String message) {
    failures.set(key, message);
    view.configMaps
        .get(key)
        .flatMap(view::revision)
        .ifPresent(stored -> onFailure.accept(key.sibling(stored.revision().resource())));
  }

  private void run(
      ConfigMap record,
      Revision.Stored stored,
      @Nullable Subgraph subgraph,
      List<Supergraph> supergraphs) {
    Key key = Key.of(record);
    // Pinned, so that an upgrade of the operator changes no pod that serves.
    String connectorImage =
        record
            .getMetadata()
            .getAnnotations()
            .getOrDefault(CONNECTOR_IMAGE, installation.tandemImage());
    if (stored.revision().connectors() != null) {
      kube.applier().annotate(record, CONNECTOR_IMAGE, connectorImage);
    }
    Workload workload = subgraph == null ? null : subgraph.getSpec().workload();
    workloads.run(
        new WorkloadModel(key, stored.labels(SubgraphPods.COMPONENT), owners(record, subgraph)),
        SubgraphPods.template(stored, installation, connectorImage),
        List.of(
            WorkloadModel.port("http", 80, new IntOrString(SubgraphPods.port(stored.revision())))),
        scale(key, subgraph, floor(key.sibling(stored.revision().resource()), supergraphs)),
        workload == null ? DEFAULT_DEADLINE : workload.progressDeadline(),
        Backup.of(stored.revision()));
  }

  /** With a second owner, the pods outlast a record that is deleted by hand and then restored. */
  private static List<OwnerReference> owners(ConfigMap record, @Nullable Subgraph subgraph) {
    return Stream.concat(
            Stream.of(Owners.controller(record)), Stream.ofNullable(subgraph).map(Owners::of))
        .toList();
  }

  /**
   * Size is no part of a revision: it follows the Subgraph, and stays as it is once that runs no
   * pods.
   */
  private Scale scale(Key revision, @Nullable Subgraph subgraph, int floor) {
    Workload workload = subgraph == null ? null : subgraph.getSpec().workload();
    if (workload != null) {
      return new Scale(workload.replicas(), workload.autoscaling(), floor);
    }
    Connectors connectors = subgraph == null ? null : subgraph.getSpec().connectors();
    if (connectors != null) {
      return new Scale(connectors.replicas(), connectors.autoscaling(), floor);
    }
    return new Scale(
        view.deployments
            .get(revision)
            .map(live -> Math.max(1, live.getSpec().getReplicas()))
            .orElse(2),
        null,
        0);
  }

  private int floor(Key subgraph, List<Supergraph> supergraphs) {
    Set<String> overlapping =
        supergraphs.stream()
            .flatMap(graph -> graph.getStatus().releases().stream())
            .filter(release -> release.role().mayServe())
            .flatMap(release -> release.revisions().stream())
            .filter(revision -> subgraph.equals(new Key(revision.namespace(), revision.name())))
            .map(revision -> Revision.name(revision.name(), revision.revision()))
            .collect(toSet());
    return Scale.floorOf(
        overlapping.stream()
            .flatMap(name -> view.deployments.get(subgraph.sibling(name)).stream())
            .toList(),
        overlapping.size());
  }
}
