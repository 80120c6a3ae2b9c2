package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphSpec;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.preview.Admittance;
import dev.tandemgraph.operator.preview.PreviewDecision;
import dev.tandemgraph.operator.preview.PreviewSnapshot;
import dev.tandemgraph.operator.preview.PreviewSnapshot.Build;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs Previews as {@link Admittance} and {@link PreviewDecision} say. */
final class PreviewLoop extends Loop {
  private final Previews previews;
  private final Set<Preview> admittedOver = Collections.newSetFromMap(new IdentityHashMap<>());

  /** When composing ends, by its input. It starts again after a crash. */
  private final Map<List<?>, Integer> composedAt = new HashMap<>();

  private int passes;

  PreviewLoop(Cluster cluster, Previews previews) {
    super(cluster, previews.resources, previews.policy, previews.deployments, cluster.supergraphs);
    this.previews = previews;
  }

  /** Each time from another one, since the operator's threads keep no order. */
  @Override
  protected void read() {
    var names = new ArrayList<>(previews.resources.seen.keySet());
    Collections.rotate(names, passes++);
    names.forEach(name -> then(() -> reconcile(previews.resources.seen.get(name))));
  }

  private void reconcile(Preview preview) {
    if (preview == null || !isCurrent(preview)) {
      return;
    }
    Instant now = cluster.time.instant();
    if (now.isBefore(Admittance.expiresAt(preview, now))) {
      lookAgainIn(Duration.between(now, Admittance.expiresAt(preview, now)));
    }
    Supergraph graph = graph();
    Optional<Health> refusal =
        new Admittance(List.copyOf(previews.resources.seen.values()), admittedOver::contains, now)
            .refusalOf(preview, graph);
    boolean admits = refusal.isEmpty() && !Admittance.isAdmitted(preview);
    PreviewDecision decision =
        refusal.isPresent()
            ? PreviewDecision.refuse(preview, refusal.get(), now)
            : admits
                ? PreviewDecision.admit(preview, now)
                : PreviewDecision.of(snapshot(preview, graph), List.of());
    if (!writeStatus(previews.resources, preview, Preview::new, decision.status())) {
      return;
    }
    if (!isCurrent(preview)) {
      previews.checkWrite(preview);
    }
    if (admits) {
      admittedOver.add(preview);
    } else {
      act(preview, decision);
    }
  }

  private void act(Preview preview, PreviewDecision decision) {
    Served served = decision.status().release();
    decision.run().forEach(revision -> then(() -> previews.apply(preview, revision, null)));
    if (decision.deploys()) {
      then(() -> previews.apply(preview, Previews.ROUTER, served));
    }
    for (String object : Previews.objectsOf(preview, previews.deployments.seen.keySet())) {
      if (object.equals(Previews.ROUTER) ? served == null : !decision.keep().contains(object)) {
        then(() -> previews.deployments.apply(Previews.key(preview, object), null));
      }
    }
  }

  private PreviewSnapshot snapshot(Preview preview, Supergraph graph) {
    String stable = graph.getStatus().stableRelease();
    boolean sharesSecrets = graph.getSpec().previews().shareSecrets();
    String revision = Previews.variantOf(preview).revisionOf(Previews.teamOf(preview));
    Build build = build(preview, stable, sharesSecrets);
    boolean breaks = Previews.isRefused(preview, stable, Standing.CHECK_FAILED);
    var router = previews.deployments.seen.get(Previews.key(preview, Previews.ROUTER));
    return new PreviewSnapshot(
        preview,
        stable,
        sharesSecrets,
        List.of(new PreviewSnapshot.Subgraph(revision, true, health(preview, revision))),
        build,
        new PreviewStatus.Check(!breaks, "", "breaks: " + breaks),
        new PreviewSnapshot.Router(
            router == null ? null : router.release().id(),
            health(preview, Previews.ROUTER),
            router == null ? Set.of() : Set.copyOf(router.release().revisions())),
        null,
        List.of(),
        cluster.time.instant());
  }

  private Build build(Preview preview, String stable, boolean sharesSecrets) {
    List<?> input =
        List.of(preview.getMetadata().getUid(), preview.getSpec(), stable, sharesSecrets);
    if (cluster.time.now() < composedAt.computeIfAbsent(input, unused -> cluster.time.in(1))) {
      lookAgainIn(Duration.ofSeconds(1));
      return new Build.Underway();
    }
    return Previews.isRefused(preview, stable, Standing.COMPOSITION_FAILED)
        ? new Build.Failed(Health.stalled("CompositionFailed", "It does not compose."))
        : new Build.Composed(
            Previews.teamOf(preview)
                + Previews.contentsOf(preview, stable).byTeam()
                + sharesSecrets);
  }

  private Health health(Preview preview, String object) {
    var deployment = previews.deployments.seen.get(Previews.key(preview, object));
    if (deployment != null && deployment.readyAt() == Integer.MAX_VALUE) {
      return Health.reconciling("PodsFailing", "");
    }
    if (deployment != null && deployment.readyAt() > cluster.time.now()) {
      lookAgainIn(Duration.ofSeconds(deployment.readyAt() - cluster.time.now()));
    }
    return deployment == null || deployment.readyAt() > cluster.time.now()
        ? Health.reconciling("Starting", "")
        : Health.ready("Available", "");
  }

  /** The policy has a store of its own, so that the platform team's edits leave it alone. */
  private Supergraph graph() {
    Supergraph seen = cluster.supergraphs.seen.get(Cluster.GRAPH);
    Previews.Allow allowed = previews.policy.seen.get(Cluster.GRAPH);
    if (seen == null || allowed == null) {
      return seen;
    }
    SupergraphSpec spec = seen.getSpec();
    return Cluster.fill(
        new Supergraph(),
        seen.getMetadata(),
        new SupergraphSpec(
            spec.subgraphs(),
            spec.contract(),
            spec.router(),
            spec.service(),
            spec.rollout(),
            spec.checks(),
            new dev.tandemgraph.api.supergraph.Previews(
                allowed.max(), List.of(), allowed.shareSecrets()),
            spec.sharedWith()),
        seen.getStatus());
  }
}
