package dev.tandemgraph.operator.revision;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.outbound.ServiceNames;
import dev.tandemgraph.operator.workload.Backup;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the ConfigMaps of a revision again when they were deleted while no operator ran: its record
 * from its Deployment, and its schema from a release that has it.
 */
public final class RevisionRebuilder implements Runnable {
  public static final Duration INTERVAL = Duration.ofSeconds(5);
  private static final Logger LOG = LoggerFactory.getLogger(RevisionRebuilder.class);

  private final Kube kube;
  private final ClusterView view;
  private final Releases releases;

  public RevisionRebuilder(Kube kube, Releases releases) {
    this.kube = kube;
    this.view = kube.view();
    this.releases = releases;
  }

  @Override
  public void run() {
    for (Deployment deployment : view.deployments.all()) {
      if (SubgraphPods.COMPONENT.equals(Labels.of(deployment, Labels.COMPONENT))
          && !deployment.isMarkedForDeletion()
          && view.configMaps.get(Key.of(deployment)).isEmpty()) {
        attempt(
            deployment,
            () ->
                Backup.read(deployment, Revision.class)
                    .map(Revision::identified)
                    .filter(stored -> keyOf(stored).equals(Key.of(deployment)))
                    .ifPresent(this::storeRecord));
      }
    }
    for (Supergraph graph : view.supergraphs.all()) {
      if (!graph.isMarkedForDeletion()) {
        attempt(
            graph,
            () ->
                graph.getStatus().releases().stream()
                    .filter(
                        state ->
                            state.revisions().stream()
                                .anyMatch(ref -> view.configMaps.get(schemaKey(ref)).isEmpty()))
                    .flatMap(state -> releases.find(graph, state.id()).stream())
                    .forEach(this::storeSchemas));
      }
    }
  }

  private void storeSchemas(Release release) {
    Map<String, String> schemas = release.subgraphSchemas();
    for (Member member : release.manifest().subgraphs()) {
      String sdl = requireNonNull(schemas.get(member.name()));
      Key key = new Key(member.namespace(), Revision.name(member.resource(), member.revision()));
      ConfigMap record = view.configMaps.get(key).orElse(null);
      if (record != null) {
        store(
            schemaKey(member.ref()),
            Labels.ofRevision(member.resource(), member.revision(), Revision.SCHEMA_COMPONENT),
            List.of(Owners.controller(record)),
            Map.of(Revision.SCHEMA_FILE, sdl));
        continue;
      }
      // A subgraph that runs elsewhere has no Deployment, and the release holds all there is to it.
      Stream.of(member.url(), ServiceNames.shorten(member.url(), member.namespace()))
          .map(
              url ->
                  new Revision(
                          member.namespace(), member.resource(), Digests.of(sdl), url, null, null)
                      .identified())
          .filter(elsewhere -> keyOf(elsewhere).equals(key))
          .findFirst()
          .ifPresent(this::storeRecord);
    }
  }

  /** It gets its owners when it is next reconciled. */
  private void storeRecord(Revision.Stored stored) {
    store(keyOf(stored), stored.labels(Revision.COMPONENT), List.of(), stored.revision().files());
  }

  private void store(
      Key key, Map<String, String> labels, List<OwnerReference> owners, Map<String, String> files) {
    if (view.configMaps.get(key).isEmpty()) {
      Bundle.pack(new WorkloadModel(key, labels, owners).metadata(), files)
          .configMaps()
          .forEach(part -> kube.applier().createIfAbsent(view.configMaps, part));
    }
  }

  private static Key keyOf(Revision.Stored stored) {
    return new Key(stored.revision().namespace(), stored.name());
  }

  private static Key schemaKey(RevisionRef revision) {
    return new Key(revision.namespace(), Revision.schemaName(revision.name(), revision.revision()));
  }

  private static void attempt(HasMetadata user, Runnable rebuild) {
    try {
      rebuild.run();
    } catch (RuntimeException e) {
      LOG.warn(
          "Could not rebuild a revision of {} {}: {}",
          user.getKind(),
          Key.of(user),
          Kube.explain(e));
    }
  }
}
