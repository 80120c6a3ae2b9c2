package dev.tandemgraph.operator.traffic;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.supergraph.Traffic;
import dev.tandemgraph.operator.fleet.Fleet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the routers' fronts are told, as docs/router-protocol.md describes it. */
public record TrafficFile(
    int formatVersion,
    @Nullable String epoch,
    @Nullable String latencyFrom,
    List<String> watchedSubgraphs,
    Map<String, Route> routes) {

  public record Route(
      Target to,
      int weight,
      int mirror,
      @Nullable Fallback fallback,
      Traffic.@Nullable Sticky sticky,
      Traffic.@Nullable OptIn optIn,
      boolean handover) {
    static Route handover(Fleet to) {
      return new Route(Target.of(to), 100, 0, null, null, null, true);
    }
  }

  public record Target(String release, String url) {
    static Target of(Fleet fleet) {
      return new Target(fleet.id(), fleet.peerUrl());
    }
  }

  public record Fallback(long timeoutMillis) {}

  /**
   * Whether this file is past the rollout: it has none of its epochs, and sends its canary nothing.
   */
  public boolean hasLeft(CanaryRollout rollout) {
    return !Epoch.belongsTo(epoch, rollout)
        && routes.values().stream()
            .noneMatch(route -> route.to().release().equals(rollout.getSpec().plan().canary()));
  }

  public static TrafficFile of(Split split, TrafficProvider provider) {
    var routes = new TreeMap<String, Route>();
    Fleet serving = split.serving();
    Split.Share canary = split.canary();
    Epoch epoch = split.epoch();
    if (serving.hasFront()) {
      // A kept-alive connection stays with its pod when the Service moves.
      split.leaving().forEach(fleet -> routes.put(fleet.id(), Route.handover(serving)));
    }
    if (canary != null && canary.fleet().hasFront()) {
      if (!canary.handover()) {
        provider.routerRoute(canary).ifPresent(route -> routes.put(serving.id(), route));
      } else if (provider.canTakeOver(canary)) {
        routes.put(serving.id(), Route.handover(canary.fleet()));
      } else {
        // Routers that report this epoch are taken to have handed over.
        epoch = null;
      }
    }
    return epoch == null
        ? new TrafficFile(1, null, null, List.of(), routes)
        : new TrafficFile(
            1, epoch.name(), epoch.latencyFrom().toString(), epoch.watchedSubgraphs(), routes);
  }
}
