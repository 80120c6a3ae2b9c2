package dev.tandemgraph.cli.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.net.httpserver.HttpServer;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.composition.SubgraphSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoverConfigTest extends Workspace {

  private final List<String> warnings = new ArrayList<>();

  private List<SubgraphSource> load(String yaml) {
    var loader = new GraphLoader(Map.of("HOST", "a$1.example", "TOKEN", "secret"), warnings::add);
    return loader.load(List.of(write("config/supergraph.yaml", yaml)), null).subgraphs();
  }

  @Test
  void readsFilesRelativeToTheConfigAndKeepsNamesAsWritten() {
    write("schemas/a.graphql", "type Query { a: Int }");

    var subgraphs =
        load(
            """
            federation_version: =2.9.0
            subgraphs:
              007: &first
                routing_url: http://a
                schema: {file: ../schemas/a.graphql}
              no:
                <<: *first
                schema: {sdl: "type Query { b: Int }"}
            """);

    assertThat(subgraphs)
        .extracting(SubgraphSource::name, SubgraphSource::url, SubgraphSource::sdl)
        .containsExactly(
            tuple("007", "http://a", "type Query { a: Int }"),
            tuple("no", "http://a", "type Query { b: Int }"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void expandsVariablesButNotWithinASchema() {
    write("config/path", "graphql\n");

    var subgraph =
        load("""
                subgraphs:
                  a:
                    routing_url: http://${env.HOST}:${env.PORT:-4000}/${file.path}
                    schema: {sdl: '"Reads ${env.TOKEN}" scalar A'}
                """)
            .get(0);

    assertThat(subgraph.url()).isEqualTo("http://a$1.example:4000/graphql");
    assertThat(subgraph.sdl()).contains("${env.TOKEN}");
  }

  @Test
  void warnsOfAMisspeltKey() {
    load("subgraphs: {a: {routingUrl: 'http://a', schema: {sdl: scalar A}}}");

    assertThat(warnings)
        .anyMatch(warning -> warning.contains("subgraphs.a.routingUrl is ignored"))
        .anyMatch(warning -> warning.contains("has no routing_url"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subgraphs:                                             | :1:1: the document lists no subgraphs
          subgraphs: [a]                                         | :1:12: subgraphs must be a mapping
          subgraphs: {a: {}, a: {}}                              | :1:20: subgraphs has the key "a" twice
          subgraphs: {a: {routing_url: x}}                       | subgraphs.a needs schema
          subgraphs: {a: {schema: {file: x, sdl: y}}}            | needs exactly one of
          subgraphs: {a: {schema: {file: gone}}}                 | gone: no such file
          subgraphs: {a: {schema: {file: "${env.GONE}"}}}        | variable GONE, which is not set
          subgraphs: {a: {schema: {subgraph_url: "ftp://a"}}}    | must be an http:// or https:// URL
          subgraphs: {a: {schema: {graphref: g@v, subgraph: s}}} | rover subgraph fetch g@v --name s
          subgraphs: {a                                          | :1:14: not valid YAML
          graphs: {}                                             | neither a Rover config
          """)
  void namesTheMistakeAndItsPlace(String yaml, String message) {
    assertThatThrownBy(() -> load(yaml))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("supergraph.yaml")
        .hasMessageContaining(message);
  }

  @Test
  void asksARunningSubgraphWithTheGivenHeaders() throws IOException {
    var server = subgraphThatNeeds("Bearer secret");
    var url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    var config =
        "subgraphs: {a: {schema: {subgraph_url: '%s', introspection_headers: {Authorization: '%s'}}}}";
    try {
      assertThat(load(config.formatted(url, "Bearer ${env.TOKEN}")))
          .extracting(SubgraphSource::url, SubgraphSource::sdl)
          .containsExactly(tuple(url, "scalar A"));
      assertThatThrownBy(() -> load(config.formatted(url, "wrong-secret")))
          .hasMessageContaining("HTTP 401 with the error \"Who are you?\"")
          .hasMessageNotContaining("wrong-secret");
    } finally {
      server.stop(0);
    }
  }

  private static HttpServer subgraphThatNeeds(String authorization) throws IOException {
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          boolean known =
              authorization.equals(exchange.getRequestHeaders().getFirst("Authorization"));
          var body =
              known
                  ? "{\"data\":{\"_service\":{\"sdl\":\"scalar A\"}}}"
                  : "{\"errors\":[{\"message\":\"Who are you?\"}]}";
          exchange.sendResponseHeaders(known ? 200 : 401, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    return server;
  }
}
