package dev.tandemgraph.operator.supergraph;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.traffic.Epoch;
import dev.tandemgraph.operator.traffic.Split;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Lists the writes that make the cluster match a Supergraph's stored status, in a safe order.
 *
 * @param rollouts the Supergraph's CanaryRollouts, by name
 */
public record Provisioner(
    Supergraph graph,
    SupergraphStatus status,
    Map<String, CanaryRollout> rollouts,
    TrafficMoves moves,
    Writer writer) {

  private static final Set<Role> LEAVING = Set.of(Role.STANDBY, Role.DRAINING, Role.STOPPING);

  /** Where the writes go. Each does nothing if the cluster already matches. */
  public interface Writer {
    Fleet fleet(String release);

    ReleaseHealth health(String canary, String stable);

    List<Runnable> direct(Split split);

    void runRouters(ReleaseState release, @Nullable Split split);

    void createRollout(Attempt attempt);

    /** Stops the routers of the releases that should have none. */
    void stopOtherRouters();

    void pruneReleases();

    void delete(CanaryRollout rollout);
  }

  /**
   * Traffic comes first, since that is what a rollback waits for. A write that is refused does not
   * hold up the rest, but no router stops until traffic has moved.
   */
  public List<Runnable> writes() {
    Attempt attempt = status.rollout();
    Split split = split(attempt == null ? null : rollouts.get(attempt.name()));
    List<String> leaving = leaving();
    moves.expect(leaving);

    List<Runnable> traffic = split == null ? List.of() : writer.direct(split);
    var unmade = new AtomicInteger(traffic.size());
    var writes = new ArrayList<Runnable>();
    for (Runnable move : traffic) {
      writes.add(
          () -> {
            move.run();
            unmade.decrementAndGet();
          });
    }
    for (ReleaseState release : status.releases()) {
      if (release.role().runsRouters()) {
        writes.add(() -> writer.runRouters(release, split));
      }
    }
    if (attempt != null && !rollouts.containsKey(attempt.name())) {
      writes.add(() -> writer.createRollout(attempt));
    }
    writes.add(
        () -> {
          if (unmade.get() == 0) {
            moves.confirm(leaving);
            writer.stopOtherRouters();
          }
        });
    writes.add(writer::pruneReleases);
    if (rollouts.size() > graph.getSpec().rollout().historyLimit()) {
      writes.add(this::pruneRollouts);
    }
    return writes;
  }

  private @Nullable Split split(@Nullable CanaryRollout rollout) {
    String stable = status.stableRelease();
    String canary = status.canaryRelease();
    if (stable == null) {
      return canary == null ? null : new Split(writer.fleet(canary), null, List.of(), null);
    }
    Split.Share share = null;
    if (canary != null) {
      ReleaseHealth health = writer.health(canary, stable);
      Optional<CanaryRolloutStatus> asked =
          Optional.ofNullable(rollout)
              .map(CanaryRollout::getStatus)
              .filter(progress -> progress.stage() != Stage.STARTING);
      share =
          new Split.Share(
              writer.fleet(canary),
              asked.map(CanaryRolloutStatus::weight).orElse(0),
              asked.map(CanaryRolloutStatus::mirror).orElse(0),
              asked.filter(progress -> progress.stage().pastTesting()).isPresent(),
              asked.isPresent() && health.reachable(),
              health.fullSize());
    }
    Epoch epoch =
        rollout == null
            ? null
            : Epoch.of(rollout, graph.getSpec().rollout().analysis().warmUp()).orElse(null);
    return new Split(
        writer.fleet(stable), share, leaving().stream().map(writer::fleet).toList(), epoch);
  }

  /** Stopping routers too: until they are gone, they hold connections and match selectors. */
  private List<String> leaving() {
    return status.releases().stream()
        .filter(release -> LEAVING.contains(release.role()))
        .map(ReleaseState::id)
        .toList();
  }

  /** Those that someone may still retry or roll back are kept beyond the limit. */
  private void pruneRollouts() {
    var steerable = new HashSet<String>();
    status.rolledBack().forEach(failure -> steerable.add(failure.rollout()));
    status.history().stream()
        .reduce((earlier, later) -> later)
        .map(SupergraphStatus.LiveRelease::rollout)
        .ifPresent(steerable::add);
    Optional.ofNullable(status.rollout()).ifPresent(attempt -> steerable.add(attempt.name()));
    rollouts.values().stream()
        .filter(rollout -> rollout.getStatus().phase().finished())
        .sorted(comparing((CanaryRollout rollout) -> rollout.getSpec().plan().attempt()).reversed())
        .skip(graph.getSpec().rollout().historyLimit())
        .filter(rollout -> !steerable.contains(rollout.getMetadata().getName()))
        .forEach(writer::delete);
  }
}
