package dev.tandemgraph.operator.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Router.Engine;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.fleet.EngineConfig;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RouterSupportTest {
  @Test
  void namesAnUnknownKeyWithItsPath() {
    assertThat(problemWith("config: {supergraph: {introspecton: true}}"))
        .get()
        .asString()
        .contains("supergraph.introspecton: unknown key");
  }

  @Test
  void givesTheReasonForAKeyThatIsKnownButRefused() {
    assertThat(problemWith("config: {rhai: {main: main.rhai}}"))
        .get()
        .asString()
        .containsPattern("rhai: not supported\\. \\w+");
  }

  @Test
  void givesTheReasonForAValueThatIsRefused() {
    assertThat(problemWith("config: {batching: {enabled: true}}"))
        .get()
        .asString()
        .contains("batching.enabled: ", "A request holds one operation");
  }

  @Test
  void reportsEachMistakeInAListOnceThoughItsItemsHaveSeveralForms() {
    var rules =
        "[{propagate: {named: a}}, {insert: {name: b, value: 1}}, {remove: {named: c, x: 1}},"
            + " {insert: {name: d, path: 2}}]";

    String problem =
        problemWith("config: {headers: {all: {request: %s}}}".formatted(rules)).orElseThrow();

    assertThat(problem.lines().skip(1).map(line -> line.substring(0, line.indexOf(':'))))
        .containsExactly(
            "headers.all.request[1].insert.value",
            "headers.all.request[2].remove.x",
            "headers.all.request[3].insert.path");
  }

  /** The router's own tests run the same cases. */
  static Stream<Named<JsonNode>> configurations() throws IOException {
    var yaml = Files.readString(Path.of("../router-image/test/cases/configurations.yaml"));
    var cases = new KubernetesSerialization().unmarshal("cases:\n" + yaml, JsonNode.class);
    return cases.get("cases").valueStream().map(each -> Named.of(each.get("name").asText(), each));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void agreesWithTheRouterOn(JsonNode example) {
    var config = new EngineConfig(example.get("config"), List.of());

    assertThat(RouterSupport.problemsWith(Engine.BUNDLED, true, config).isEmpty())
        .isEqualTo(!example.has("refused"));
    if (!example.has("refused")) {
      assertThat(RouterSupport.keysWithoutEffect(Engine.BUNDLED, config))
          .map(sentence -> sentence.substring(0, sentence.indexOf(" has no effect. ")))
          .isEqualTo(example.path("withoutEffect").valueStream().map(JsonNode::asText).toList());
    }
  }

  @Test
  void pointsToApolloRouterForWhatOnlyItCanDo() {
    for (String config :
        List.of("plugins: {shop.audit: {}}", "coprocessor: {}", "batching: {enabled: true}")) {
      assertThat(problemWith("config: {%s}".formatted(config)))
          .get()
          .asString()
          .contains("engine: ApolloRouter");
    }
  }

  @Test
  void acceptsNoConfigAtAll() {
    assertThat(problemWith("")).isEmpty();
  }

  @Test
  void apolloRouterWithoutAFrontMustListenWhereItCanBeReached() {
    assertThat(
            problemWithoutFront(
                "engine: ApolloRouter, image: router, config: {supergraph: {listen: '127.0.0.1:4000'}}"))
        .get()
        .asString()
        .contains("supergraph.listen: must be 0.0.0.0", "supergraph.path", "prometheus.enabled");
  }

  @Test
  void apolloRouterWithoutAFrontMustHaveAHealthCheckOnARealPort() {
    assertThat(
            problemWithoutFront(
                "engine: ApolloRouter, image: router, config: {health_check: {enabled: false, listen: '0.0.0.0:70000'}}"))
        .get()
        .asString()
        .contains("health_check.enabled", "health_check.listen");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ApolloRouter | {supergraph: {path: '${env.UNSET}'}} | supergraph.path: the front must know
          ApolloRouter | {supergraph: {path: '${env.SECRET:-/a}'}} | supergraph.path: the front must know
          ApolloRouter | {supergraph: {path: '/${file./a}'}} | supergraph.path: the front must know
          ApolloRouter | {supergraph: 4000} | supergraph: must be a mapping
          ApolloRouter | {tls: {supergraph: {key: a}}} | tls.supergraph: the front calls
          HiveRouter | {http: {graphql_endpoint: {from_env: SECRET}}} | http.graphql_endpoint: the front must know
          HiveRouter | {traffic_shaping: {router: {tls: {}}}} | traffic_shaping.router.tls: the front calls
          """)
  void refusesAnEngineThatItsFrontCouldNotCall(String engine, String config, String problem) {
    String secret = "{name: SECRET, valueFrom: {secretKeyRef: {name: a, key: a}}}";

    assertThat(problemWith("engine: %s, env: [%s], config: %s".formatted(engine, secret, config)))
        .get()
        .asString()
        .contains(problem);
    assertThat(problemWith("engine: " + engine)).isEmpty();
  }

  @Test
  void refusesASpecThatMustBeEnforcedAndNamesBothVersions() {
    assertThat(problemWithLink("url: \"https://specs.apollo.dev/join/v9.9\", for: EXECUTION"))
        .get()
        .asString()
        .contains("join/v9.9", "v0.3");
    assertThat(problemWithLink("url: \"https://example.com/secret/v1.0\", for: SECURITY"))
        .get()
        .asString()
        .contains("secret/v1.0", "no version of it");
  }

  @Test
  void ignoresASpecThatIsOnlyMetadata() {
    assertThat(problemWithLink("url: \"https://example.com/owner/v1.0\"")).isEmpty();
  }

  @Test
  void aDescriptionCannotHideASpec() {
    String supergraph =
"""
\"""
Ends like a block:
}
\"""
schema
  @link(url: "https://example.com/secret/v1.0", for: SECURITY)
{
  query: Query
}

type Query { a: Int }
""";

    assertThat(
            RouterSupport.problemWithSupergraph(
                Resources.supergraph("").getSpec().router(), supergraph))
        .get()
        .asString()
        .contains("secret/v1.0");
  }

  private static Optional<String> problemWith(String router) {
    return RouterSupport.problemWithConfig(
        RouterSettings.of(Resources.supergraph("router: {%s}".formatted(router)).getSpec()));
  }

  private static Optional<String> problemWithoutFront(String router) {
    String spec = "rollout: {traffic: {provider: ReplicaRatio}}, router: {%s}".formatted(router);
    return RouterSupport.problemWithConfig(RouterSettings.of(Resources.supergraph(spec).getSpec()));
  }

  private static Optional<String> problemWithLink(String arguments) {
    return RouterSupport.problemWithSupergraph(
        Resources.supergraph("").getSpec().router(),
        "schema @link(%s) { query: Query } type Query { a: Int }".formatted(arguments));
  }
}
