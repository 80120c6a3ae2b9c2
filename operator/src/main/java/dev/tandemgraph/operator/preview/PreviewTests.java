package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Test;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.rollout.RolloutTest;
import dev.tandemgraph.api.rollout.TestResult;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.testing.DeclaredTest;
import dev.tandemgraph.operator.testing.TestRun;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs each test once for each of a Preview's releases. They are all queries, so they run side by
 * side, and one that fails stops no other.
 */
final class PreviewTests {
  private static final int AT_ONCE = 8;

  /** With why it must not be sent to this preview, if there is a reason. */
  record Planned(DeclaredTest declared, @Nullable String skipped) {}

  private final Function<Key, TestRun> newRun;
  private final Map<Key, Map<String, TestRun>> runs = new ConcurrentHashMap<>();

  PreviewTests(Function<Key, TestRun> newRun) {
    this.newRun = newRun;
  }

  /** For each changed subgraph, the Preview's tests and its Subgraph's; then the Supergraph's. */
  static List<Planned> of(
      Preview preview,
      Supergraph graph,
      Release stable,
      Function<Key, Optional<Subgraph>> subgraphs,
      boolean sharesSecrets) {
    var tests = new ArrayList<Planned>();
    for (PreviewSubgraph own : preview.getSpec().subgraphs()) {
      own.tests().forEach(test -> tests.add(plan(test, own.name(), Key.of(preview), true)));
      List<String> replaced = own.tests().stream().map(RolloutTest::name).toList();
      stable.manifest().subgraphs().stream()
          .filter(member -> member.name().equals(own.name()) && !own.removes())
          .map(member -> new Key(member.namespace(), member.resource()))
          .forEach(
              key ->
                  subgraphs.apply(key).map(it -> it.getSpec().rollout()).stream()
                      .flatMap(rollout -> rollout.tests().stream())
                      .filter(test -> !replaced.contains(test.name()))
                      .forEach(test -> tests.add(plan(test, own.name(), key, sharesSecrets))));
    }
    graph
        .getSpec()
        .rollout()
        .tests()
        .forEach(test -> tests.add(plan(test, null, Key.of(graph), sharesSecrets)));
    tests.removeIf(it -> it.declared().test().skipIn().contains(graph.getMetadata().getName()));
    return tests;
  }

  /**
   * The results to store next.
   *
   * @param router where to post; null to send nothing now
   */
  List<Test> next(Preview preview, String release, List<Planned> tests, @Nullable URI router) {
    Map<String, TestRun> before = runs.getOrDefault(Key.of(preview), Map.of());
    var running = new HashMap<String, TestRun>();
    var results = new ArrayList<Test>();
    int pending = 0;
    for (Planned planned : tests) {
      DeclaredTest test = planned.declared();
      String digest = Digests.of(release, Json.write(planned));
      Test result =
          preview.getStatus().tests().stream()
              .filter(stored -> stored.digest().equals(digest))
              .findFirst()
              .orElseGet(
                  () ->
                      new Test(
                          test.test().name(),
                          test.subgraph(),
                          planned.skipped() == null ? Test.State.PENDING : Test.State.SKIPPED,
                          planned.skipped(),
                          digest));
      if (result.state() == Test.State.PENDING && pending++ < AT_ONCE) {
        TestRun run =
            before.containsKey(digest) ? before.get(digest) : newRun.apply(Key.of(preview));
        running.put(digest, run);
        result = withOutcome(result, run.next(List.of(test), List.of(), router).get(0));
      }
      results.add(result);
    }
    runs.put(Key.of(preview), running);
    return results;
  }

  void forget(Key preview) {
    runs.remove(preview);
  }

  private static Test withOutcome(Test test, TestResult outcome) {
    Test.State state =
        switch (outcome.state()) {
          case PENDING, SENT -> Test.State.PENDING;
          case PASSED -> Test.State.PASSED;
          case BLOCKED, FAILED -> Test.State.FAILED;
        };
    // A preview has no retry: a corrected test runs by itself.
    String message =
        outcome.message() == null ? null : outcome.message().replace(TestRun.ADVICE, "");
    return new Test(test.name(), test.subgraph(), state, message, test.digest());
  }

  private static Planned plan(
      RolloutTest test, @Nullable String subgraph, Key resource, boolean maySendSecrets) {
    var declared = new DeclaredTest(test, subgraph, resource.namespace(), null);
    if (isMutation(test)) {
      return new Planned(declared, "it is a mutation, which could reach the shared subgraphs.");
    }
    boolean sendsSecrets = test.headers().stream().anyMatch(header -> header.valueFrom() != null);
    return new Planned(
        declared,
        sendsSecrets && !maySendSecrets
            ? "it sends a Secret, and the Supergraph does not set previews.shareSecrets."
            : null);
  }

  private static boolean isMutation(RolloutTest test) {
    try {
      return OperationParser.parse(test.query(), "query").operations().stream()
          .anyMatch(operation -> operation.kind() == Root.MUTATION);
    } catch (InvalidInputException e) {
      // Its run says what is wrong, and sends nothing.
      return false;
    }
  }
}
