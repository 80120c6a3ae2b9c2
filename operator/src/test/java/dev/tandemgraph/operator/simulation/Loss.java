package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import java.util.Optional;

/** The kinds of object that the operator stores, any of which can be deleted. */
enum Loss {
  RELEASE,
  REVISION,
  ROLLOUT,
  DEPLOYMENT,
  SERVICE,
  TRAFFIC_FILE,
  ROUTE;

  /** Whose object it is. */
  enum Which {
    STABLE,
    CANARY,
    PREVIOUS;

    /** Null if there is none. */
    String release(Cluster cluster) {
      return switch (this) {
        case STABLE -> cluster.status().stableRelease();
        case CANARY -> cluster.status().canaryRelease();
        case PREVIOUS -> cluster.previous();
      };
    }

    /**
     * The rollout that promoted the stable release, the one in progress, or one that was rolled
     * back.
     */
    Optional<String> rollout(SupergraphStatus status) {
      return switch (this) {
        case STABLE ->
            status.history().stream().reduce((earlier, later) -> later).map(LiveRelease::rollout);
        case CANARY -> Optional.ofNullable(status.rollout()).map(Attempt::name);
        case PREVIOUS -> status.rolledBack().stream().findFirst().map(RolledBack::rollout);
      };
    }
  }

  void inflict(World world, Which which) {
    Cluster cluster = world.cluster;
    String release = which.release(cluster);
    switch (this) {
      case RELEASE -> cluster.releases.remove(release);
      case REVISION ->
          Contents.of(release).revisions().stream()
              .filter(cluster.revisions.live::containsKey)
              .findFirst()
              .ifPresent(
                  id -> {
                    cluster.lostRevisions.put(id, cluster.revisions.live.get(id));
                    cluster.revisions.set(id, null);
                  });
      case ROLLOUT -> which.rollout(cluster.status()).ifPresent(world.people::deleteRollout);
      case DEPLOYMENT -> {
        if (cluster.pods.live.containsKey(release)) {
          cluster.excused.add(release);
          cluster.pods.set(release, null);
        }
      }
      case SERVICE -> {
        world.invariants.expectOutage();
        cluster.service.set(Cluster.GRAPH, null);
      }
      case TRAFFIC_FILE -> cluster.trafficFile.lose(Cluster.GRAPH);
      case ROUTE -> cluster.route.set(Cluster.GRAPH, null);
    }
  }
}
