package dev.tandemgraph.federation.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.RestApi.Reply;
import dev.tandemgraph.federation.connectors.mapping.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SafetyTest {
  private static final String SCHEMA =
      """
      type Query {
        path(v: String!): Int @connect(source: "api", http: {GET: "/lamps/{$args.v}/watts"}, selection: "$(1)")
        start(v: String!): Int @connect(source: "api", http: {GET: "{$args.v}"}, selection: "$(1)")
        halves(v: String!): Int @connect(source: "api", http: {GET: "/lamps/{$args.v}{$args.v}"}, selection: "$(1)")
        segments(v: String!): Int @connect(source: "api", http: {GET: "/lamps", path: "$([$args.v])"}, selection: "$(1)")
        header(v: String!): Int
          @connect(source: "api", http: {GET: "/", headers: [{name: "note", value: "{$args.v}"}]}, selection: "$(1)")
        guarded: Int @connect(
          source: "api", selection: "$.absent", errors: {message: "$.text"}
          http: {GET: "/?key={$config.key}", headers: [{name: "authorization", from: "authorization"}]})
      }
      """;

  @AutoClose private final Harness harness = new Harness();

  SafetyTest() throws IOException {}

  @Test
  void anArgumentCannotClimbThePath() throws Exception {
    GraphqlClient subgraph = harness.serve(SCHEMA);

    for (String value : List.of("..", ".", "", "../admin", "a/../../b", "..\\admin", "..;x")) {
      assertThat(message(ask(subgraph, "path", value))).as(value).contains("path would hold");
      assertThat(message(ask(subgraph, "segments", value))).as(value).contains("path would hold");
    }
    assertThat(message(ask(subgraph, "halves", "."))).contains("path would hold");
    assertThat(harness.api.received()).isEmpty();

    ask(subgraph, "path", "%2e%2e");
    ask(subgraph, "path", "v1..2");
    assertThat(harness.api.lines())
        .containsExactly("GET /lamps/%252e%252e/watts", "GET /lamps/v1..2/watts");
  }

  @Test
  void anArgumentCannotChangeTheHost() throws Exception {
    try (var other = new RestApi()) {
      GraphqlClient subgraph = harness.serve(SCHEMA);
      String authority = other.url().substring("http://".length());

      for (String value : List.of(other.url(), "//" + authority, "@" + authority)) {
        ask(subgraph, "start", value);
      }

      assertThat(harness.api.received()).hasSize(3);
      assertThat(other.received()).isEmpty();
    }
  }

  @Test
  void anArgumentCannotAddAHeader() throws Exception {
    GraphqlClient subgraph = harness.serve(SCHEMA);

    assertThat(message(ask(subgraph, "header", "a\r\nrole: admin"))).contains("line break");
    assertThat(harness.api.received()).isEmpty();

    // The low bytes of these two characters are those of CR and LF.
    ask(subgraph, "header", "a\u010d\u010arole: admin");
    assertThat(harness.api.received().get(0).headers())
        .containsKey("Note")
        .doesNotContainKey("Role");
  }

  @Test
  void aRedirectIsAnErrorAndIsNotFollowed() throws Exception {
    try (var other = new RestApi()) {
      harness.api.respond(request -> new Reply(307, Map.of("location", other.url()), new byte[0]));

      JsonNode answer = guarded(harness.serve(SCHEMA));

      assertThat(answer.at("/errors/0/extensions/http/status").asInt()).isEqualTo(307);
      assertThat(other.received()).isEmpty();
    }
  }

  @Test
  void oneClientsCookieDoesNotGoOutWithAnothersCall() throws Exception {
    harness.api.respond(request -> new Reply(200, Map.of("set-cookie", "user=ann"), new byte[0]));
    GraphqlClient subgraph = harness.serve(SCHEMA);

    guarded(subgraph);
    guarded(subgraph);

    assertThat(harness.api.received().get(1).headers()).doesNotContainKey("Cookie");
  }

  @Test
  void callsOnlyAllowedHosts() throws Exception {
    harness.hosts = List.of("*.shop.example");
    assertThat(message(guarded(harness.serve(SCHEMA)))).isEqualTo("The API's host is not allowed");
    assertThat(harness.api.received()).isEmpty();

    harness.hosts = List.of("127.0.0.0/8");
    assertThat(guarded(harness.serve(SCHEMA)).has("errors")).isFalse();
  }

  @Test
  void callsThroughTheProxyAndStillOnlyAllowedHosts() throws Exception {
    // This machine, by an address that is not exempt from the proxy as loopback is.
    String api = harness.api.url().replace("127.0.0.1", "0.0.0.0");
    String schema =
        "type Query { guarded: Int @connect(http: {GET: \"%s/\"}, selection: \"$(1)\") }"
            .formatted(api);
    harness.environment = Map.of("HTTP_PROXY", harness.api.url());

    harness.hosts = List.of("127.0.0.1");
    assertThat(message(guarded(harness.serve(schema)))).isEqualTo("The API's host is not allowed");
    assertThat(harness.api.received()).isEmpty();

    harness.hosts = List.of("0.0.0.0");
    assertThat(guarded(harness.serve(schema)).has("errors")).isFalse();
    assertThat(harness.api.lines()).singleElement().asString().contains(" " + api + "/");
  }

  @Test
  void debugOutputShowsEachCallWithoutItsSecrets() throws Exception {
    harness.config = Json.object().put("key", "s3cret/+ key");
    harness.secrets = List.of("s3cret/+ key");
    harness.api.respond(request -> Reply.json("{\"echo\": [\"s3cret/+ key\", \"t0ken\"]}"));
    assertThat(guarded(harness.serve(SCHEMA)).has("extensions")).isFalse();

    harness.debug = true;
    JsonNode call = guarded(harness.serve(SCHEMA)).at("/extensions/connectors/0");

    assertThat(call.at("/connector").asText()).isEqualTo("Query.guarded@connect[0]");
    assertThat(call.at("/request/url").asText()).isEqualTo(harness.api.url() + "/?key=***");
    assertThat(call.at("/request/headers/authorization/0").asText()).isEqualTo("***");
    assertThat(call.at("/response/body/echo")).hasToString("[\"***\",\"***\"]");
    assertThat(call.at("/problems/0").asText()).isEqualTo("`absent` was not found in an object");
  }

  @Test
  void anErrorThatQuotesASecretIsMasked() throws Exception {
    harness.secrets = List.of("s3cret");
    byte[] body = "{\"text\": \"Bad key s3cret\"}".getBytes(UTF_8);
    harness.api.respond(request -> new Reply(401, Map.of(), body));

    assertThat(message(guarded(harness.serve(SCHEMA)))).isEqualTo("Bad key ***");
  }

  private static JsonNode guarded(GraphqlClient subgraph) throws Exception {
    return subgraph.query("{ guarded }", Map.of(), Map.of("authorization", "Bearer t0ken"));
  }

  private static JsonNode ask(GraphqlClient subgraph, String field, String value) throws Exception {
    return subgraph.query(
        "query($v: String!) { " + field + "(v: $v) }", Map.of("v", value), Map.of());
  }

  private static String message(JsonNode answer) {
    return answer.at("/errors/0/message").asText();
  }
}
