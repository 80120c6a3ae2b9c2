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
import dev.tandemgraph.operator.revision.RevisionInGraphs.Demand;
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
import java.util.concurrent.ConcurrentHashMap;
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
  private final PodOrigins origins;
  private final WriteFailures failures;
  private final Consumer<Key> onFailure;

  /** The revisions that were asked to run, though the API server may have refused. */
  private final Set<Key> started = ConcurrentHashMap.newKeySet();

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
    this.origins = new PodOrigins(kube);
    this.failures = failures;
    this.onFailure = onFailure;

    new RevisionTriggers(view, triggers).watch();
    view.configMaps.onDelete(
        deleted -> {
          started.remove(Key.of(deleted));
          failures.forget(Key.of(deleted));
        });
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
    var ref = new RevisionRef(key.namespace(), subgraphKey.name(), stored.id());
    RevisionUse use = RevisionUse.of(ref, subgraph, supergraphs);

    if (!use.kept()) {
      stop(key);
      if (kube.now()
          .isBefore(Instant.parse(record.getMetadata().getCreationTimestamp()).plus(GRACE))) {
        return Optional.of(GRACE);
      }
      kube.applier().delete(record);
      failures.forget(key);
      return Optional.empty();
    }
    var inGraphs = new RevisionInGraphs(ref, subgraph, supergraphs);
    Demand demand =
        stored.revision().runsPods()
            ? inGraphs.demand(facts(key, stored), kube.now())
            : Demand.NONE;
    var copies = new ConfigMapCopies(kube);
    Runnable pods =
        () -> {
          if (demand == Demand.NONE) {
            stop(key);
          } else if (view.deployments.get(key).isPresent() || copies.missing(stored).isEmpty()) {
            // A pod would start without a copy that is optional.
            run(record, stored, subgraph, size(key, inGraphs, demand));
          }
        };
    if (failures.attempt(
        key,
        List.of(
            () -> kube.applier().setOwners(record, use.owners()),
            () -> copies.make(record, stored, demand != Demand.NONE),
            pods,
            () -> labelPods(inGraphs)))) {
      onFailure.accept(subgraphKey);
    }
    return failures.of(key).isPresent() || demand == Demand.AS_IS || origins.dependsOnServices(key)
        ? Optional.of(RETRY)
        : Optional.empty();
  }

  private RevisionInGraphs.Facts facts(Key key, Revision.Stored stored) {
    Revision revision = stored.revision();
    return new RevisionInGraphs.Facts(
        started.contains(key)
            || view.deployments.get(key).filter(it -> !it.isMarkedForDeletion()).isPresent(),
        revision.schemaDigest() == null
            && view.configMaps
                .get(key.sibling(Revision.schemaName(revision.resource(), stored.id())))
                .isEmpty(),
        revision.pods() != null && revision.pods().before() != null);
  }

  private void stop(Key key) {
    started.remove(key);
    workloads.stop(key);
  }

  /** The role is never in the template, since changing that would replace the tested pods. */
  private void labelPods(RevisionInGraphs revision) {
    RevisionRef ref = revision.ref();
    String role = revision.isLive() ? "live" : "canary";
    view.pods.ofSubgraph(new Key(ref.namespace(), ref.name())).stream()
        .filter(pod -> ref.revision().equals(Labels.of(pod, Labels.REVISION)))
        .filter(pod -> SubgraphPods.COMPONENT.equals(Labels.of(pod, Labels.COMPONENT)))
        .forEach(pod -> kube.applier().label(pod, Labels.ROLE, role));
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
      ConfigMap record, Revision.Stored stored, @Nullable Subgraph subgraph, Scale scale) {
    Key key = Key.of(record);
    started.add(key);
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
    PodOrigin origin = origins.of(key, stored, subgraph);
    workloads.run(
        new WorkloadModel(key, stored.labels(SubgraphPods.COMPONENT), owners(record, subgraph)),
        SubgraphPods.template(stored, installation, connectorImage, origin),
        List.of(
            WorkloadModel.port("http", 80, new IntOrString(SubgraphPods.port(stored.revision())))),
        scale,
        workload == null ? DEFAULT_DEADLINE : workload.progressDeadline(),
        Labels.with(Backup.of(stored.revision()), origin.annotations()));
  }

  /** With a second owner, the pods outlast a record that is deleted by hand and then restored. */
  private static List<OwnerReference> owners(ConfigMap record, @Nullable Subgraph subgraph) {
    return Stream.concat(
            Stream.of(Owners.controller(record)), Stream.ofNullable(subgraph).map(Owners::of))
        .toList();
  }

  private Scale size(Key key, RevisionInGraphs revision, Demand demand) {
    if (demand == Demand.ALL) {
      return scale(
          key, revision.subgraph(), floor(key.sibling(revision.ref().name()), revision.graphs()));
    }
    int replicas =
        view.deployments
            .get(key)
            .filter(unused -> demand == Demand.AS_IS)
            .map(live -> Math.max(1, live.getSpec().getReplicas()))
            .orElse(1);
    return new Scale(replicas, null, 0);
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
