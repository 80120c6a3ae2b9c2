package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewSpec;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The Previews of one history, their objects, and what must hold of them. */
final class Previews {
  /** Opens a pull request, or pushes to it. */
  record Push(String name, String team, Variant variant, int ttlSeconds) implements Event {
    @Override
    public void happenTo(World world) {
      world.previews.push(this);
    }
  }

  record Close(String name) implements Event {
    @Override
    public void happenTo(World world) {
      world.previews.close(name);
    }
  }

  /** Sets the Supergraph's previews.max and previews.shareSecrets. */
  record Allow(int max, boolean shareSecrets) implements Event {
    @Override
    public void happenTo(World world) {
      world.previews.allow(this);
    }
  }

  /** The operator's cache of Previews, or of their objects, gets no news. */
  record Lag(boolean ofObjects, int seconds) implements Event {
    @Override
    public void happenTo(World world) {
      (ofObjects ? world.previews.deployments : world.previews.resources).stall(seconds);
    }
  }

  /** A router's Deployment if it has a release, and otherwise a revision's. */
  record Deployment(Served release, int readyAt) {}

  static final String ROUTER = "router";

  final Store<Preview> resources;
  final Store<Allow> policy;

  /** By the Preview's uid, a slash, and the revision or {@link #ROUTER}. */
  final Store<Deployment> deployments;

  private final Cluster cluster;
  private boolean lowered;

  Previews(Cluster cluster) {
    this.cluster = cluster;
    resources = cluster.addStore("PREVIEWS", preview -> reason(preview) + " " + served(preview));
    policy = cluster.addStore("PREVIEW POLICY", allowed -> allowed);
    deployments = cluster.addStore("PREVIEW PODS", deployment -> deployment);
  }

  static String teamOf(Preview preview) {
    return preview.getSpec().subgraphs().get(0).name();
  }

  static Variant variantOf(Preview preview) {
    return Variant.valueOf(preview.getSpec().subgraphs().get(0).url());
  }

  static Contents contentsOf(Preview preview, String stable) {
    return Contents.of(stable).with(teamOf(preview), variantOf(preview));
  }

  static boolean isRefused(Preview preview, String stable, Standing standing) {
    return contentsOf(preview, stable)
        .rejectionAfter(Contents.of(stable))
        .filter(rejection -> rejection.standing() == standing)
        .isPresent();
  }

  static String reason(Preview preview) {
    return Conditions.ready(preview.getStatus().conditions())
        .map(ready -> ready.getReason())
        .orElse("");
  }

  static String key(Preview preview, String object) {
    return preview.getMetadata().getUid() + "/" + object;
  }

  /** The revisions, and perhaps the router, that a Preview has among these objects. */
  static Set<String> objectsOf(Preview preview, Set<String> keys) {
    String prefix = key(preview, "");
    return keys.stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()))
        .collect(Collectors.toSet());
  }

  /** An object whose owner has gone is collected at once. */
  void apply(Preview preview, String object, Served release) {
    Preview live = resources.live.get(preview.getMetadata().getName());
    Deployment before = deployments.live.get(key(preview, object));
    if (live == null
        || !live.getMetadata().getUid().equals(preview.getMetadata().getUid())
        || (before != null && (release == null || release.equals(before.release())))) {
      return;
    }
    if (live.getStatus().admission() == null) {
      throw new Violation("Only a preview that has a place runs anything", object);
    }
    if (object.endsWith("-" + Variant.CLASHING)) {
      throw new Violation("A preview that does not compose has no pod", object);
    }
    boolean starts = !object.endsWith("-" + Variant.UNSTARTABLE);
    deployments.write(
        key(preview, object),
        new Deployment(release, starts ? cluster.time.in(2) : Integer.MAX_VALUE));
  }

  /** After the operator has written this Preview's status. */
  void checkWrite(Preview before) {
    Preview after = resources.live.get(before.getMetadata().getName());
    boolean had = before.getStatus().admission() != null;
    if (!had && after.getStatus().admission() != null) {
      if (admitted() > policy.seen.get(Cluster.GRAPH).max()) {
        throw new Violation("No preview starts past the limit", admitted());
      }
    } else if (had && reason(after).equals("TooManyPreviews") && !lowered) {
      throw new Violation("A preview keeps its place", after.getMetadata().getName());
    }
  }

  void checkAtRest() {
    String stable = cluster.status().stableRelease();
    Allow allowed = policy.live.getOrDefault(Cluster.GRAPH, new Allow(0, false));
    long wanting = 0;
    for (Preview preview : resources.live.values()) {
      PreviewStatus status = preview.getStatus();
      boolean expired = !cluster.time.instant().isBefore(status.expiresAt());
      wanting += expired || stable == null ? 0 : 1;
      if (expired != reason(preview).equals("Expired")) {
        throw new Violation("A preview expires after its ttl", status);
      }
      checkObjects(preview, stable, allowed);
      if (status.admission() != null) {
        checkReport(preview, stable);
      }
    }
    if (admitted() != Math.min(wanting, allowed.max())) {
      throw new Violation("As many previews run as the limit allows", admitted());
    }
  }

  private void checkObjects(Preview preview, String stable, Allow allowed) {
    Served served = served(preview);
    Deployment router = deployments.live.get(key(preview, ROUTER));
    var needed = new HashSet<String>();
    if (router != null) {
      if (!router.release().equals(served)
          || !served.stable().equals(stable)
          || served.sharesSecrets() != allowed.shareSecrets()) {
        throw new Violation("A preview's router follows the graph, or stops", router);
      }
      needed.add(ROUTER);
      needed.addAll(served.revisions());
    }
    Set<String> running = objectsOf(preview, deployments.live.keySet());
    if (!running.containsAll(needed) || (served != null && router == null)) {
      throw new Violation("A preview with an address has its pods", running);
    }
    if (preview.getStatus().admission() != null) {
      needed.add(variantOf(preview).revisionOf(teamOf(preview)));
    }
    if (!needed.containsAll(running)) {
      throw new Violation("A preview leaves no pods behind", running);
    }
  }

  private static void checkReport(Preview preview, String stable) {
    String expected =
        isRefused(preview, stable, Standing.COMPOSITION_FAILED)
            ? "CompositionFailed"
            : variantOf(preview) == Variant.UNSTARTABLE ? "PodsFailing" : "Serving";
    if (!reason(preview).equals(expected)
        || (expected.equals("Serving")
            && preview.getStatus().check().passed()
                == isRefused(preview, stable, Standing.CHECK_FAILED))) {
      throw new Violation("A preview says where it stands", preview.getStatus());
    }
  }

  private long admitted() {
    return resources.live.values().stream()
        .filter(preview -> preview.getStatus().admission() != null)
        .count();
  }

  private static Served served(Preview preview) {
    return preview.getStatus().release();
  }

  private void push(Push push) {
    Preview before = resources.live.get(push.name());
    var spec =
        new PreviewSpec(
            new PreviewSpec.GraphRef(Cluster.GRAPH, null),
            Duration.ofSeconds(push.ttlSeconds()),
            List.of(
                new PreviewSubgraph(
                    push.team(), null, null, push.variant().name(), null, null, List.of())));
    resources.set(
        push.name(),
        before == null
            ? Cluster.fill(new Preview(), cluster.metadata(push.name()), spec, null)
            : Cluster.fill(
                new Preview(), Cluster.edited(before.getMetadata()), spec, before.getStatus()));
  }

  private void close(String name) {
    Preview preview = resources.live.get(name);
    if (preview != null) {
      resources.set(name, null);
      objectsOf(preview, deployments.live.keySet())
          .forEach(object -> deployments.set(key(preview, object), null));
    }
  }

  private void allow(Allow allowed) {
    Allow before = policy.live.get(Cluster.GRAPH);
    lowered |= before != null && allowed.max() < before.max();
    policy.set(Cluster.GRAPH, allowed);
  }
}
