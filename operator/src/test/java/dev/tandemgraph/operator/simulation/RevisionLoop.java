package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.operator.revision.RevisionUse;
import io.fabric8.kubernetes.api.model.OwnerReference;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs, stops and deletes revisions as {@link RevisionUse} says. */
final class RevisionLoop extends Loop {
  private static final Duration GRACE = Duration.ofSeconds(15);

  RevisionLoop(Cluster cluster) {
    super(cluster, cluster.subgraphs, cluster.supergraphs, cluster.revisions, cluster.pods);
  }

  @Override
  protected void read() {
    cluster.lostRevisions.forEach((id, record) -> then(() -> restore(id, record)));
    cluster.revisions.seen.forEach(this::read);
  }

  private void read(String id, Cluster.RevisionRecord record) {
    RevisionUse use =
        RevisionUse.of(
            new RevisionRef(Cluster.NAMESPACE, record.team(), id),
            cluster.subgraphs.seen.get(record.team()),
            List.copyOf(cluster.supergraphs.seen.values()));
    if (!use.kept()) {
      then(() -> cluster.stop(id));
      if (cluster.time.instant().isBefore(record.created().plus(GRACE))) {
        lookAgainIn(GRACE);
      } else {
        then(() -> rewrite(id, null));
      }
      return;
    }
    Set<String> owners =
        use.owners().stream().map(OwnerReference::getUid).collect(Collectors.toSet());
    if (!owners.equals(record.owners())) {
      then(() -> rewrite(id, new Cluster.RevisionRecord(record.team(), record.created(), owners)));
    }
    then(use.running() ? () -> run(id) : () -> cluster.stop(id));
  }

  private void restore(String id, Cluster.RevisionRecord lost) {
    if (!cluster.revisions.live.containsKey(id)) {
      cluster.revisions.write(
          id, new Cluster.RevisionRecord(lost.team(), cluster.time.instant(), Set.of()));
    }
    cluster.lostRevisions.remove(id);
  }

  private void rewrite(String id, Cluster.RevisionRecord record) {
    if (cluster.revisions.live.containsKey(id)) {
      cluster.revisions.apply(id, record);
      cluster.collectGarbage();
    }
  }

  /** A Deployment whose owner has gone is collected at once. */
  private void run(String id) {
    if (cluster.revisions.live.containsKey(id)) {
      cluster.run(id, Variant.of(id));
    }
  }
}
