package dev.tandemgraph.operator.testing;

import dev.tandemgraph.api.rollout.TestResult;
import dev.tandemgraph.api.rollout.TestResult.State;
import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import dev.tandemgraph.operator.testing.TestCall.Kind;
import dev.tandemgraph.operator.testing.TestCall.Outcome;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tests of one release through a router, one after another, without ever waiting for an
 * answer. The caller stores each list of results, and passes the stored one back.
 *
 * <p>A mutation is sent only after the stored results say that this very run sends it. So neither a
 * restart nor a stale read can send it twice.
 */
public final class TestRun {
  /** Ends the message of a test that has failed. */
  public static final String ADVICE = " If the test is at fault, correct it and retry the change.";

  /** How long faults are put down to a cold start or a late endpoint. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** Over all tests, to keep the status small. */
  private static final int MAX_FIELDS = 5_000;

  private record Answered(Outcome outcome, Instant at) {}

  /**
   * A test's latest request.
   *
   * @param spentBefore the time that the earlier ones took, with their pauses
   */
  private record Try(
      Operation operation, Instant sent, Duration spentBefore, CompletableFuture<Answered> answer) {
    Duration spent() {
      return spentBefore.plus(Duration.between(sent, answer.join().at())).plus(PAUSE);
    }

    boolean mayBeRepeated() {
      Kind kind = answer.join().outcome().kind();
      return (kind == Kind.UNSENT || (kind == Kind.FAULT && operation.kind() == Root.QUERY))
          && (spentBefore.isZero() || spent().compareTo(PATIENCE) < 0);
    }
  }

  private final String id = UUID.randomUUID().toString();
  private final Outbound outbound;
  private final Secrets secrets;
  private final InstantSource clock;
  private final Supplier<Optional<String>> supergraphSdl;
  private final Runnable onAnswer;
  private final Map<String, Try> tries = new HashMap<>();
  private @Nullable Schema supergraph;

  public TestRun(
      Outbound outbound,
      Secrets secrets,
      InstantSource clock,
      Supplier<Optional<String>> supergraphSdl,
      Runnable onAnswer) {
    this.outbound = outbound;
    this.secrets = secrets;
    this.clock = clock;
    this.supergraphSdl = supergraphSdl;
    this.onAnswer = onAnswer;
  }

  /**
   * A result for each test, of which at most one differs from what is stored.
   *
   * @param router where to post; null to send nothing now
   */
  public synchronized List<TestResult> next(
      List<DeclaredTest> tests, List<TestResult> stored, @Nullable URI router) {
    var results = new ArrayList<TestResult>();
    for (DeclaredTest test : tests) {
      results.add(
          stored.stream().filter(test::has).findFirst().orElse(test.in(State.PENDING, null)));
    }
    int room = MAX_FIELDS - results.stream().mapToInt(result -> result.fields().size()).sum();
    IntStream.range(0, tests.size())
        .filter(index -> results.get(index).state() != State.PASSED)
        .findFirst()
        .ifPresent(at -> results.set(at, advance(tests.get(at), results.get(at), router, room)));
    return List.copyOf(results);
  }

  private TestResult advance(DeclaredTest test, TestResult stored, @Nullable URI router, int room) {
    if (stored.state() == State.FAILED) {
      return stored;
    }
    if (stored.state() == State.SENT && !id.equals(stored.sender())) {
      return test.in(
          State.FAILED,
          "the operator stopped before it had stored the answer, and it never sends a mutation twice in one attempt.");
    }
    Try last = tries.get(stored.describe());
    if (last != null) {
      if (!last.answer().isDone()) {
        return stored;
      }
      if (!last.mayBeRepeated()) {
        return conclude(test, last, room);
      }
      if (clock.instant().isBefore(last.answer().join().at().plus(PAUSE))) {
        return stored;
      }
    }
    if (router == null) {
      return stored;
    }
    if (test.obstacle() != null) {
      return test.in(State.BLOCKED, test.obstacle());
    }
    try {
      return send(test, stored, router, last == null ? Duration.ZERO : last.spent());
    } catch (IOException | InvalidInputException e) {
      return test.in(State.BLOCKED, e.getMessage() + ".");
    }
  }

  private TestResult send(DeclaredTest test, TestResult stored, URI router, Duration spent)
      throws IOException {
    List<Operation> operations = OperationParser.parse(test.test().query(), "query").operations();
    if (operations.size() != 1 || operations.get(0).kind() == Root.SUBSCRIPTION) {
      throw new IOException(TestValidator.ONE_OPERATION);
    }
    Operation operation = operations.get(0);
    TestHeaders headers = TestHeaders.read(test, secrets);
    if (operation.kind() == Root.MUTATION && stored.state() != State.SENT) {
      return new TestResult(
          stored.name(), stored.subgraph(), State.SENT, null, null, List.of(), List.of(), id);
    }
    Instant now = clock.instant();
    CompletableFuture<Answered> answer =
        TestCall.send(outbound, router, test.test(), headers)
            .thenApply(outcome -> new Answered(outcome, clock.instant()));
    tries.put(stored.describe(), new Try(operation, now, spent, answer));
    var unused = answer.thenRun(onAnswer);
    return stored.state() == State.BLOCKED ? test.in(State.PENDING, null) : stored;
  }

  private TestResult conclude(DeclaredTest test, Try last, int room) {
    Outcome outcome = last.answer().join().outcome();
    String name = test.test().name();
    if (outcome.kind() != Kind.PASSED) {
      return new TestResult(
          name,
          test.subgraph(),
          State.FAILED,
          outcome.message() + ADVICE,
          outcome.mismatch(),
          List.of(),
          List.of(),
          null);
    }
    Optional<AnsweredFields> fields =
        supergraph().map(schema -> new AnsweredFields(schema, last.operation(), outcome.data()));
    return new TestResult(
        name,
        test.subgraph(),
        State.PASSED,
        null,
        null,
        Stream.concat(
                Stream.ofNullable(test.subgraph()),
                fields.stream().flatMap(held -> held.subgraphs().stream()))
            .distinct()
            .sorted()
            .toList(),
        fields.stream()
            .flatMap(held -> held.coordinates().stream())
            .limit(Math.max(0, room))
            .toList(),
        null);
  }

  private Optional<Schema> supergraph() {
    if (supergraph == null) {
      supergraph = supergraphSdl.get().map(sdl -> SdlParser.parse(sdl, "supergraph")).orElse(null);
    }
    return Optional.ofNullable(supergraph);
  }
}
