package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Check;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.api.preview.PreviewStatus.Test;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.preview.OwnSubgraphs.Own;
import dev.tandemgraph.operator.preview.PreviewSnapshot.Build;
import dev.tandemgraph.operator.workload.PodsHealth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a Preview's Ready condition says. */
final class PreviewReport {
  static final Health STARTING = Health.reconciling("Starting", "The preview is starting.");
  static final Health AVAILABLE = Health.ready("Available", "");
  static final Health JOINING_SERVICE =
      Health.reconciling("Starting", "The router is ready, and its Service is about to be.");
  static final Health TESTING = Health.reconciling("Testing", "Tandem is running the tests.");

  private PreviewReport() {}

  static Health health(
      PreviewSnapshot snapshot, @Nullable Served served, @Nullable Check check, List<Test> tests) {
    Optional<Health> obstacle = obstacle(snapshot);
    if (obstacle.isPresent()) {
      boolean earlier = served != null && snapshot.wanted().filter(served::equals).isEmpty();
      return obstacle
          .get()
          .adding(earlier ? List.of("An earlier version still serves at its address.") : List.of());
    }
    if (check == null) {
      return Health.reconciling("Checking", "Tandem is checking the schema against live usage.");
    }
    if (count(tests, Test.State.PENDING) > 0) {
      return TESTING;
    }
    var findings = new ArrayList<String>();
    if (!check.passed()) {
      findings.add("The check against live usage fails: " + check.message());
    }
    long failed = count(tests, Test.State.FAILED);
    if (failed > 0) {
      findings.add("%d of %d tests failed; see status.tests.".formatted(failed, tests.size()));
    }
    findings.addAll(snapshot.notes());
    return Health.ready(
            "Serving",
            "The preview serves at %s."
                .formatted(new PreviewNames(snapshot.preview()).url(snapshot.sharesSecrets())))
        .adding(findings);
  }

  /** A sentence for each part of the spec that a preview does not act on. */
  static List<String> withoutEffect(Preview preview, Release stable, List<Own> subgraphs) {
    List<String> released = stable.manifest().subgraphs().stream().map(Member::name).toList();
    return Stream.concat(
            preview.getSpec().subgraphs().stream()
                .filter(spec -> spec.removes() && !released.contains(spec.name()))
                .map(spec -> "The graph has no subgraph %s to remove.".formatted(spec.name())),
            subgraphs.stream()
                .filter(own -> !own.ignored().isEmpty())
                .map(
                    own ->
                        "Subgraph %s: these have no effect in a preview: %s."
                            .formatted(own.spec().name(), String.join(", ", own.ignored()))))
        .toList();
  }

  /** {@code whose} completes "the pod of". */
  static Health ofPods(PodsHealth pods, String whose) {
    if (!pods.stuck()) {
      return STARTING;
    }
    String message = "The pod of %s is failing: %s.".formatted(whose, pods.describe());
    return pods.overdue()
        ? Health.stalled("ProgressDeadlineExceeded", message)
        : Health.reconciling("PodsFailing", message);
  }

  private static Optional<Health> obstacle(PreviewSnapshot snapshot) {
    if (snapshot.refusal() != null) {
      return Optional.of(Health.stalled("WorkloadRefused", snapshot.refusal()));
    }
    if (snapshot.build() instanceof Build.Blocked blocked) {
      return Optional.of(blocked.health());
    }
    if (snapshot.build() instanceof Build.Failed failed) {
      return Optional.of(failed.health());
    }
    if (snapshot.build() instanceof Build.Underway) {
      return Optional.of(Health.reconciling("Composing", "Tandem is composing the schema."));
    }
    if (snapshot.servesTheSpec()) {
      return Optional.empty();
    }
    Health router = snapshot.router().health();
    return Optional.of(
        snapshot
            .unreadySubgraph()
            .orElse(router.state() == Health.State.READY ? STARTING : router));
  }

  private static long count(List<Test> tests, Test.State state) {
    return tests.stream().filter(test -> test.state() == state).count();
  }
}
