package dev.tandemgraph.operator.candidate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.operator.fleet.ApolloRouter;
import dev.tandemgraph.operator.fleet.EngineConfig;
import dev.tandemgraph.operator.fleet.HiveRouter;
import dev.tandemgraph.operator.fleet.RouterPods;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says, before any pod starts, what a router would refuse. The rules are the files that the bundled
 * router itself reads.
 */
public final class RouterSupport {
  private static final int MAX_PROBLEMS = 8;
  private static final String NO_EFFECT = "x-no-effect";
  private static final JsonNode SUPPORTED = resource("supported-specs.json");
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(
          Dialect.builder(Dialects.getDraft7())
              .keyword(new NonValidationKeyword(NO_EFFECT))
              .build());
  private static final Schema CONFIG = SCHEMAS.getSchema(resource("config.schema.json"));

  private RouterSupport() {}

  public static Optional<String> problemWithConfig(RouterSettings settings) {
    Router router = settings.router();
    List<String> problems =
        problemsWith(router.engine(), settings.hasFront(), EngineConfig.of(router));
    return problems.isEmpty()
        ? RouterPods.problem(settings)
        : Optional.of(
            problems.stream()
                .limit(MAX_PROBLEMS)
                .collect(joining("\n", "spec.router.config cannot be used:\n", "")));
  }

  /** Each problem begins with the path of its key. */
  public static List<String> problemsWith(
      Router.Engine engine, boolean front, EngineConfig config) {
    return switch (engine) {
      case BUNDLED ->
          Alternatives.likeliest(CONFIG.validate(config.json())).stream()
              .map(RouterSupport::describe)
              .distinct()
              .sorted()
              .toList();
      case APOLLO_ROUTER -> new ApolloRouter(config).problems(front);
      case HIVE_ROUTER -> new HiveRouter(config).problems();
      case CUSTOM -> List.of();
    };
  }

  /** A sentence for each field that is accepted and ignored, which begins with its path. */
  public static List<String> fieldsWithoutEffect(RouterSettings settings) {
    Router router = settings.router();
    boolean unusedMetrics =
        settings.hasFront() && router.custom() != null && router.custom().metrics() != null;
    return Stream.concat(
            keysWithoutEffect(router.engine(), EngineConfig.of(router)).stream()
                .map("spec.router.config."::concat),
            unusedMetrics
                ? Stream.of(
                    "spec.router.custom.metrics has no effect. The front measures requests.")
                : Stream.empty())
        .toList();
  }

  /** Likewise for the keys of a config. */
  public static List<String> keysWithoutEffect(Router.Engine engine, EngineConfig config) {
    return switch (engine) {
      case BUNDLED -> markedKeys(config.json(), CONFIG.getSchemaNode(), "").sorted().toList();
      case HIVE_ROUTER -> new HiveRouter(config).keysWithoutEffect();
      case APOLLO_ROUTER, CUSTOM -> List.of();
    };
  }

  private static Stream<String> markedKeys(JsonNode section, JsonNode schema, String path) {
    return section.properties().stream()
        .filter(entry -> !entry.getValue().isNull())
        .flatMap(
            entry -> {
              String key = path + entry.getKey();
              JsonNode rule =
                  schema.has("patternProperties")
                      ? schema.get("patternProperties").elements().next()
                      : schema.path("properties").path(entry.getKey());
              JsonNode mark = rule.get(NO_EFFECT);
              if (mark == null) {
                return markedKeys(entry.getValue(), rule, key + ".");
              }
              return isException(mark, section, entry.getValue())
                  ? Stream.empty()
                  : Stream.of(key + " has no effect. " + mark.get("reason").asText());
            });
  }

  private static boolean isException(JsonNode mark, JsonNode section, JsonNode value) {
    return (mark.has("unless") && SCHEMAS.getSchema(mark.get("unless")).validate(value).isEmpty())
        || (mark.has("unlessSet") && section.at(mark.get("unlessSet").asText()).isObject());
  }

  /** Other engines refuse for themselves, by failing to start. */
  static Optional<String> problemWithSupergraph(Router router, String supergraphSdl) {
    if (!router.bundled()) {
      return Optional.empty();
    }
    List<String> problems = new SupergraphSpecs(SUPPORTED).unenforcedIn(supergraphSdl);
    return problems.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(" ", problems)
                + " Remove the directives that need it, or choose an engine that enforces it in spec.router.engine.");
  }

  private static String describe(com.networknt.schema.Error problem) {
    String place =
        Alternatives.steps(problem.getInstanceLocation()).stream()
            .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
            .collect(joining())
            .replaceFirst("^\\.", "");
    return switch (problem.getKeyword()) {
      case "additionalProperties" ->
          (place.isEmpty() ? "" : place + ".") + problem.getProperty() + ": unknown key";
      case "not" -> place + ": not supported. " + descriptionOf(problem);
      case "const", "pattern" ->
          (place + ": " + problem.getMessage() + ". " + descriptionOf(problem)).strip();
      default -> place + ": " + problem.getMessage();
    };
  }

  /** A key that may also hold a reference has its rule under "else", beside its description. */
  private static String descriptionOf(com.networknt.schema.Error problem) {
    String rule = problem.getSchemaLocation().getFragment().getParent().toString();
    return CONFIG.getSchemaNode().at(rule.replaceAll("^#|/else$", "")).path("description").asText();
  }

  private static JsonNode resource(String name) {
    try (InputStream stream =
        requireNonNull(RouterSupport.class.getResourceAsStream("/router/" + name))) {
      return Json.read(new String(stream.readAllBytes(), UTF_8), JsonNode.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
