package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Admission;
import dev.tandemgraph.api.preview.PreviewStatus.Check;
import dev.tandemgraph.api.preview.PreviewStatus.Result;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.api.preview.PreviewStatus.Test;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.preview.PreviewSnapshot.Build;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to store about a Preview, and what to run once that is stored.
 *
 * @param health absent if the status stays as it is
 * @param run the revisions whose pods to start
 * @param deploys whether to give the router the release that has just been composed
 * @param keep the releases and revisions whose objects may stay
 */
public record PreviewDecision(
    PreviewStatus status,
    @Nullable Health health,
    Set<String> run,
    boolean deploys,
    Set<String> keep) {

  /** Nothing of it runs, and it leaves its place to another. */
  public static PreviewDecision refuse(Preview preview, Health refusal, Instant now) {
    return withoutPods(preview, refusal, null, now);
  }

  /** Nothing starts until this is stored, so that the graph's limit holds across a restart. */
  public static PreviewDecision admit(Preview preview, Instant now) {
    return withoutPods(
        preview,
        PreviewReport.STARTING,
        new Admission(Admittance.graphOf(preview).toString(), now),
        now);
  }

  public static PreviewDecision of(PreviewSnapshot snapshot, List<Test> tests) {
    Preview preview = snapshot.preview();
    Served served = served(snapshot);
    boolean deploys = served != null && snapshot.wanted().filter(served::equals).isPresent();

    var run = new HashSet<String>();
    for (PreviewSnapshot.Subgraph subgraph : snapshot.subgraphs()) {
      // Code that does not compose runs only to be asked for its schema.
      if (subgraph.revision() != null && (snapshot.wanted().isPresent() || !subgraph.hasSchema())) {
        run.add(subgraph.revision());
      }
    }
    var keep = new HashSet<>(snapshot.revisions());
    if (served != null) {
      keep.add(served.id());
      keep.addAll(served.revisions());
      keep.addAll(snapshot.router().inUse());
    }
    if (standsUntilComposed(snapshot, served)) {
      return new PreviewDecision(preview.getStatus(), null, run, deploys, keep);
    }

    Check check = check(snapshot, served);
    Health health = PreviewReport.health(snapshot, served, check, tests);
    var status =
        status(
            preview,
            health,
            preview.getStatus().admission(),
            served,
            composition(snapshot),
            check,
            tests,
            snapshot.notes(),
            snapshot.now());
    return new PreviewDecision(status, health, run, deploys, keep);
  }

  /**
   * An earlier release serves until the new one can, but only while it rests on the stable release:
   * nothing keeps a retired revision running for a preview.
   */
  private static @Nullable Served served(PreviewSnapshot snapshot) {
    Served last = snapshot.preview().getStatus().release();
    Served earlier = last != null && last.sharesSecrets() == snapshot.sharesSecrets() ? last : null;
    if (snapshot.build() instanceof Build.Underway) {
      return earlier;
    }
    boolean usable =
        earlier != null
            && earlier.stable().equals(snapshot.stable())
            && earlier.id().equals(snapshot.router().deployed());
    if (usable && snapshot.unreadySubgraph().isPresent()) {
      return earlier;
    }
    return snapshot.wanted().orElse(usable ? earlier : null);
  }

  /** An operator that starts composes everything again, which is no news. */
  private static boolean standsUntilComposed(PreviewSnapshot snapshot, @Nullable Served served) {
    PreviewStatus before = snapshot.preview().getStatus();
    return snapshot.build() instanceof Build.Underway
        && isObserved(snapshot.preview())
        && before.composition() != null
        && Objects.equals(served, before.release())
        && (served == null || served.stable().equals(snapshot.stable()));
  }

  /** The counts in a message move with every request, so it is kept while it says the same. */
  private static @Nullable Check check(PreviewSnapshot snapshot, @Nullable Served served) {
    PreviewStatus before = snapshot.preview().getStatus();
    Check stored = isObserved(snapshot.preview()) ? before.check() : null;
    Check found = snapshot.check();
    if (snapshot.wanted().isEmpty()) {
      return null;
    }
    if (found == null) {
      return Objects.equals(served, before.release()) ? stored : null;
    }
    return stored != null && stored.digest().equals(found.digest()) ? stored : found;
  }

  private static @Nullable Result composition(PreviewSnapshot snapshot) {
    if (snapshot.build() instanceof Build.Failed failed) {
      return new Result(false, failed.health().message());
    }
    return snapshot.wanted().isPresent()
        ? new Result(true, "The schema composes with release %s.".formatted(snapshot.stable()))
        : null;
  }

  private static boolean isObserved(Preview preview) {
    return preview.getStatus().observedGeneration() == preview.getMetadata().getGeneration();
  }

  private static PreviewDecision withoutPods(
      Preview preview, Health health, @Nullable Admission admission, Instant now) {
    return new PreviewDecision(
        status(preview, health, admission, null, null, null, List.of(), List.of(), now),
        health,
        Set.of(),
        false,
        Set.of());
  }

  /** For a pass that keeps failing. What runs stays as it is. */
  static PreviewStatus stall(Preview preview, Health health, Instant now) {
    PreviewStatus before = preview.getStatus();
    return status(
        preview,
        health,
        before.admission(),
        before.release(),
        null,
        null,
        List.of(),
        List.of(),
        now);
  }

  private static PreviewStatus status(
      Preview preview,
      Health health,
      @Nullable Admission admission,
      @Nullable Served served,
      @Nullable Result composition,
      @Nullable Check check,
      List<Test> tests,
      List<String> notes,
      Instant now) {
    long generation = preview.getMetadata().getGeneration();
    return new PreviewStatus(
        generation,
        health.conditions(preview.getStatus().conditions(), generation, now),
        served == null ? null : new PreviewNames(preview).url(served.sharesSecrets()),
        Admittance.expiresAt(preview, now),
        admission,
        served,
        composition,
        check,
        tests,
        notes);
  }
}
