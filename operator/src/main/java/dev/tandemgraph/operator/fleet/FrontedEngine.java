package dev.tandemgraph.operator.fleet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.api.supergraph.Router;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to run an engine behind a front, and where the front finds it.
 *
 * @param env variables that take the place of the user's of the same names
 * @param config the engine's copy of the user's config
 */
public record FrontedEngine(
    List<String> args,
    Map<String, String> env,
    JsonNode config,
    String url,
    @Nullable String healthUrl) {
  static final Pattern PLAIN_PATH = Pattern.compile("/[\\w/.~%:@+,;=-]*");

  static final String UNKNOWN_PATH =
      ": the front must know this path; write it out, or give its variable a plain value in spec.router.env";
  static final String NO_TLS =
      ": the front calls the engine in plain HTTP, within the pod; end TLS at your ingress instead";

  public static FrontedEngine of(Router router) {
    return switch (router.engine()) {
      case APOLLO_ROUTER -> new ApolloRouter(EngineConfig.of(router)).behindFront();
      case HIVE_ROUTER -> new HiveRouter(EngineConfig.of(router)).behindFront();
      case CUSTOM -> custom(Objects.requireNonNull(router.custom()), EngineConfig.of(router));
      case BUNDLED -> throw new IllegalArgumentException("the bundled router is its own front");
    };
  }

  private static FrontedEngine custom(CustomEngine engine, EngineConfig config) {
    return new FrontedEngine(
        engine.args(),
        Map.of(),
        config.json(),
        new Listener(Listener.ANY_HOST, engine.port()).url("/graphql"),
        new Listener(Listener.ANY_HOST, engine.health().port()).url(engine.health().path()));
  }
}
