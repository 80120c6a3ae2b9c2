package dev.tandemgraph.operator.testing;

import static dev.tandemgraph.operator.testing.Declarations.SHOP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tandemgraph.api.rollout.TestResult;
import dev.tandemgraph.api.rollout.TestResult.Mismatch;
import dev.tandemgraph.api.rollout.TestResult.State;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRunTest {
  private static final String QUERY = "{name: reads, query: '{ product { name } }'}";
  private static final String MUTATION =
      "{name: writes, query: 'mutation { addReview(stars: 5) { stars } }'}";
  private static final String WITH_SECRET =
      """
      {name: a, query: '{ product { name } }', expect: {data: {product: {name: Lamp}}},
       headers: [{name: Authorization, valueFrom: {secretKeyRef: {name: login, key: token}}}]}
      """;
  private static final String GOOD = "{\"data\": {\"product\": {\"name\": \"Lamp\"}}}";
  private static final String ERRORS = "{\"errors\": [{\"message\": \"refused\"}]}";

  @AutoClose private static final Outbound OUTBOUND = new Outbound(List.of(), Network.DIRECT);
  @AutoClose private final LoopbackServer router = new LoopbackServer();

  private final AtomicReference<Instant> now = new AtomicReference<>(Resources.NOON);
  private final AtomicInteger answers = new AtomicInteger();
  private final Map<String, Secret> secrets = new HashMap<>();
  private TestRun run = start();
  private URI address = router.url("/graphql");
  private List<DeclaredTest> tests = List.of();
  private List<TestResult> stored = List.of();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {data: {a: {b: 1}}}        | {"data": {"a": {"b": 1.0, "c": 2}}}    |             |           |
          {data: {a: [{b: 1}]}}      | {"data": {"a": [{"b": 1}, {"b": 2}]}}  |             |           |
          {data: {a: null}}          | {"data": {"a": null}}                  |             |           |
          {errors: []}               | {"data": {}}                           |             |           |
          {errors: [{message: x}]}   | {"errors": [{"message": "x"}]}         |             |           |
          {data: {a: [1, 2]}}        | {"data": {"a": [1, 3]}}                | data.a[1]   | 2         | 3
          {data: {a: [1, 2]}}        | {"data": {"a": [1]}}                   | data.a[1]   | 2         | nothing
          {data: {a: []}}            | {"data": {"a": [1]}}                   | data.a      | []        | [1]
          {data: {a: {}}}            | {"data": {"a": null}}                  | data.a      | {}        | null
          {data: {a: null}}          | {"data": {}}                           | data.a      | null      | nothing
          {data: {a: "1"}}           | {"data": {"a": 1}}                     | data.a      | "1"       | 1
          {data: {a: 9007199254740993}} | {"data": {"a": 9007199254740992}}   | data.a      | 9007199254740993 | 9007199254740992
          {data: {a: 1}}             | {"data": {"a": 1}, "errors": [{}]}     | errors      | nothing   | [{}]
          {errors: [{}]}             | {"data": {}}                           | errors      | [{}]      | nothing
          """)
  void comparesASubsetOfTheAnswer(
      String expect, String answer, String path, String expected, String got) {
    declare("{name: a, query: '{ __typename }', expect: %s}".formatted(expect));
    router.answer(200, answer);

    assertThat(finish().get(0))
        .extracting(TestResult::state, TestResult::mismatch)
        .containsExactly(
            path == null ? State.PASSED : State.FAILED,
            path == null ? null : new Mismatch(path, expected, got));
  }

  @ParameterizedTest
  @CsvSource({
    "200, hello",
    "200, {}",
    "200, '{\"data\": null}'",
    "503, '{\"data\": {}}'",
    "200, ''"
  })
  void whatIsNoGraphqlAnswerIsNoPass(int status, String body) {
    declare(QUERY);
    router.answer(status, body);

    assertThat(finish().get(0).message()).contains("HTTP status " + status);
  }

  @Test
  void sendsVariablesAndHeadersAndMarksTheRequest() {
    declare(
        "{name: a, query: 'query ($id: ID) { product(id: $id) { name } }', variables: {id: 'é\"'}, headers: [{name: User-Agent, value: mine}]}");
    router.answer(200, GOOD);
    finish();

    var request = router.received().get(0);
    assertThat(request.body()).endsWith("\"variables\":{\"id\":\"é\\\"\"}}");
    assertThat(request.headers().get("user-agent")).containsExactly("mine");
    assertThat(request.headers().get("x-tandem-copy")).containsExactly("test");
  }

  @Test
  void aQueryOutlastsAColdStart() {
    declare(QUERY);
    router.handle(
        exchange ->
            LoopbackServer.send(exchange, 200, router.received().size() < 4 ? ERRORS : GOOD));

    assertThat(finish().get(0).state()).isEqualTo(State.PASSED);
  }

  @Test
  void aWrongValueIsFinalAndStopsTheLaterTests() {
    declare(
        "{name: a, query: '{ product { name } }', expect: {data: {product: {name: Desk}}}}, "
            + MUTATION);
    router.answer(200, GOOD);

    assertThat(finish()).map(TestResult::state).containsExactly(State.FAILED, State.PENDING);
    assertThat(run.next(tests, stored, address)).isEqualTo(stored);
    assertThat(router.received()).hasSize(1);
  }

  @Test
  void aMutationThatFailsIsNotSentAgain() {
    declare(MUTATION);
    router.answer(200, ERRORS);

    assertThat(finish().get(0).state()).isEqualTo(State.FAILED);
    assertThat(router.received()).hasSize(1);
  }

  @Test
  void aMutationIsSentOnlyOnceThatIsStoredAndOnceHoweverOftenItsResultIsLost() {
    declare(MUTATION);
    router.answer(200, GOOD);
    run.next(tests, stored, address);
    List<TestResult> claimed = run.next(tests, stored, address);
    assertThat(claimed.get(0).state()).isEqualTo(State.SENT);

    run.next(tests, claimed, address);
    await().until(() -> answers.get() > 0);
    stored = claimed;
    run.next(tests, stored, address);

    assertThat(finish().get(0).state()).isEqualTo(State.PASSED);
    assertThat(router.received()).hasSize(1);
  }

  @Test
  void aNewOperatorNeverSendsWhatAnotherMayHaveSent() {
    declare(MUTATION);
    List<TestResult> claimedByTheOld = run.next(tests, stored, address);
    run = start();
    run.next(tests, stored, address); // on a stale read
    stored = claimedByTheOld;

    assertThat(finish().get(0).message()).contains("never sends a mutation twice");
    assertThat(router.received()).isEmpty();
  }

  @Test
  void aNewOperatorGoesOnAfterTheTestsThatPassed() {
    router.answer(200, GOOD);
    declare(MUTATION);
    finish();
    run = start();
    declare(MUTATION + ", " + QUERY);

    assertThat(finish()).map(TestResult::state).containsOnly(State.PASSED);
    assertThat(router.received()).hasSize(2);
  }

  @Test
  void aMutationThatReachedNoRouterGoesToAnother() {
    declare(MUTATION);
    router.answer(200, GOOD);
    try (var gone = new LoopbackServer()) {
      address = gone.url("/graphql");
    }
    stored = run.next(tests, run.next(tests, stored, address), address);
    await().until(() -> answers.get() > 0);
    address = router.url("/graphql");

    assertThat(finish().get(0).state()).isEqualTo(State.PASSED);
  }

  @Test
  void waitsForASecretInTheDeclaringNamespace() {
    declare(WITH_SECRET);
    router.answer(200, GOOD);
    secret("default", "another");
    stored = run.next(tests, stored, address);
    assertThat(stored.get(0))
        .extracting(TestResult::state, TestResult::message)
        .containsExactly(State.BLOCKED, "Secret login does not exist in namespace team.");

    secret("team", "Bearer s3cret\r\n");

    assertThat(finish().get(0).state()).isEqualTo(State.PASSED);
    assertThat(router.received().get(0).headers().get("authorization"))
        .containsExactly("Bearer s3cret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bearer s3cret | {"data": {"product": {"name": "Bearer s3cret"}}}
          Bearer s3cret | {"errors": [{"message": "unknown token S3CRET"}]}
          a=s3\\cret; b | {"data": {"product": {"name": {"s3\\\\cret": 1}}}}
          s3cret        | {"data": {"product": {"name": "PADDINGs3cret"}}}
          """)
  void showsNoSecretThatTheAnswerRepeats(String secret, String answer) {
    declare(WITH_SECRET);
    secret("team", secret);
    router.answer(200, answer.replace("PADDING", "x".repeat(496)));

    assertThat(finish().toString()).contains("[hi").doesNotContainIgnoringCase("s3");
  }

  @Test
  void showsNoSecretThatCannotBeAHeader() {
    declare(WITH_SECRET);
    secret("team", "s3cret\nmore");

    assertThat(run.next(tests, stored, address).toString())
        .contains("must be one line")
        .doesNotContain("s3cret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { product { id reviews { s: stars } } } | {"product": {"id": 1, "reviews": [{"s": 5}]}} | products reviews | Product.id Product.reviews Query.product Review.stars
          { product { id reviews { stars } } }    | {"product": null}                             | products         | Query.product
          { product { ...P } } fragment P on Product { id } | {"product": {"id": 1}}              | products         | Product.id Query.product
          { search { __typename ... on Named { name } } } | {"search": [{"__typename": "Brand", "name": "a"}]} | products | Brand.name Query.search
          """)
  void aTestOfTheSupergraphCoversWhatItsAnswerHolds(
      String query, String data, String covers, String fields) {
    declare("{name: a, query: '%s'}".formatted(query));
    router.answer(200, "{\"data\": %s}".formatted(data));

    TestResult result = finish().get(0);

    assertThat(result.covers()).containsExactly(covers.split(" "));
    assertThat(result.fields()).containsExactly(fields.split(" "));
  }

  private TestRun start() {
    return new TestRun(
        OUTBOUND,
        new Secrets((namespace, name) -> secrets.get(namespace + "/" + name)),
        now::get,
        () -> Optional.of(SHOP.supergraphSdl()),
        answers::incrementAndGet);
  }

  private void declare(String yaml) {
    tests =
        Declarations.tests(yaml).stream()
            .map(test -> new DeclaredTest(test, null, "team", null))
            .toList();
  }

  private void secret(String namespace, String token) {
    secrets.put(
        namespace + "/login",
        new SecretBuilder()
            .addToData("token", Base64.getEncoder().encodeToString(token.getBytes(UTF_8)))
            .build());
  }

  /** Stores each list of results. Time passes only between an answer and the next request. */
  private List<TestResult> finish() {
    var seen = new AtomicInteger();
    await()
        .pollInterval(Duration.ofMillis(2))
        .until(
            () -> {
              int answered = answers.get();
              if (seen.getAndSet(answered) < answered) {
                now.updateAndGet(time -> time.plusSeconds(1));
              }
              stored = run.next(tests, stored, address);
              return stored.stream().anyMatch(result -> result.state() == State.FAILED)
                  || stored.stream().allMatch(result -> result.state() == State.PASSED);
            });
    return stored;
  }
}
