package dev.tandemgraph.operator.supergraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.traffic.Split;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProvisionerTest implements Provisioner.Writer {
  private final Supergraph graph = Resources.supergraph("");
  private final Release stable = Resources.release(graph, "a@1");
  private final Release rolledBack = Resources.release(graph, "a@2");
  private final TrafficMoves moves = new TrafficMoves(InstantSource.fixed(Resources.NOON));
  private final List<Split> directed = new ArrayList<>();
  private boolean refuseTraffic;
  private boolean stopped;

  @Test
  void noRouterStopsAndNoDrainStartsWhileATrafficWriteIsRefused() {
    refuseTraffic = true;
    provision();
    assertThat(stopped).isFalse();
    assertThat(moves.times()).isEmpty();

    refuseTraffic = false;
    provision();
    assertThat(stopped).isTrue();
    assertThat(moves.times()).containsEntry(rolledBack.id(), Resources.NOON);
  }

  /** Otherwise ReplicaRatio's selector for both fleets would put them back behind the Service. */
  @Test
  void routersThatHaveYetToStopStillCountAsLeaving() {
    provision();

    assertThat(directed.get(0).leaving()).extracting(Fleet::id).containsExactly(rolledBack.id());
  }

  private void provision() {
    var draft = new StatusDraft(graph.getStatus(), Resources.NOON);
    draft.admit(stable);
    draft.goLive(stable.id(), null);
    draft.admit(rolledBack);
    draft.assign(rolledBack.id(), Role.STOPPING);
    SupergraphStatus status = draft.toStatus(graph, List.of(), List.of());
    new WriteFailures()
        .attempt(Key.of(graph), new Provisioner(graph, status, Map.of(), moves, this).writes());
  }

  @Override
  public void stopUnlessSelected(String release) {
    throw new AssertionError("There is no canary.");
  }

  @Override
  public ReleaseHealth health(String canary, String other) {
    throw new AssertionError("There is no canary.");
  }

  @Override
  public List<Runnable> direct(Split split) {
    return List.of(
        () -> {
          if (refuseTraffic) {
            throw new KubernetesClientException("No.");
          }
        },
        () -> directed.add(split));
  }

  @Override
  public void stopOtherRouters() {
    stopped = true;
  }

  @Override
  public void runRouters(ReleaseState release, Split split) {}

  @Override
  public void createRollout(Attempt attempt) {}

  @Override
  public void pruneReleases() {}

  @Override
  public void delete(CanaryRollout rollout) {}
}
