package dev.tandemgraph.cli.compose;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.api.supergraph.KubeconfigRef;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What files say about a graph besides its schemas.
 *
 * @param whole they list every subgraph, as a Rover config or a Supergraph with its Subgraphs does
 * @param supergraph the name of the Supergraph among them
 * @param checks that Supergraph's policy
 * @param router that Supergraph's router
 * @param acceptedChanges those of each Subgraph manifest, by subgraph
 */
public record Declarations(
    boolean whole,
    @Nullable String supergraph,
    @Nullable Checks checks,
    @Nullable RouterManifest router,
    Map<String, List<String>> acceptedChanges,
    TestManifests tests) {

  /** The defaults of a Supergraph's {@code spec.checks}. */
  public static final Checks DEFAULT_CHECKS =
      new Checks(Duration.ofDays(7), 1, List.of(), false, List.of());

  /** For a Rover config, or schemas that make a whole graph. */
  public static final Declarations WHOLE_GRAPH =
      new Declarations(true, null, null, null, Map.of(), TestManifests.NONE);

  static Declarations of(@Nullable YamlValue supergraph, List<YamlValue> subgraphs) {
    var accepted = new HashMap<String, List<String>>();
    for (var subgraph : subgraphs) {
      accepted.put(Manifests.graphName(subgraph), texts(subgraph, "spec", "acceptedChanges"));
    }
    var tests = new TestManifests(supergraph, subgraphs);
    return supergraph == null
        ? new Declarations(false, null, null, null, accepted, tests)
        : new Declarations(
            true,
            Manifests.name(supergraph),
            supergraph.find("spec", "checks").map(Declarations::checks).orElse(DEFAULT_CHECKS),
            supergraph
                .find("spec", "router")
                .map(
                    router ->
                        new RouterManifest(
                            router,
                            supergraph
                                .findText("spec", "rollout", "traffic", "provider")
                                .orElse("Router")))
                .orElse(null),
            accepted,
            tests);
  }

  private static Checks checks(YamlValue checks) {
    return new Checks(
        checks.find("window").map(Declarations::duration).orElse(DEFAULT_CHECKS.window()),
        checks.find("minCount").map(Declarations::count).orElse(DEFAULT_CHECKS.minCount()),
        texts(checks, "ignoredClients"),
        checks.find("warnOnly").map(Declarations::flag).orElse(DEFAULT_CHECKS.warnOnly()),
        texts(checks, "acceptedChanges"),
        checks.findItems("usageFrom").stream().map(Declarations::source).toList());
  }

  private static SupergraphRef source(YamlValue source) {
    return new SupergraphRef(
        source.require("supergraph").text(),
        source.findText("namespace").orElse(null),
        source
            .find("kubeconfigSecretRef")
            .map(
                secret ->
                    new KubeconfigRef(
                        secret.require("name").text(), secret.findText("key").orElse(null)))
            .orElse(null));
  }

  private static Duration duration(YamlValue value) {
    try {
      return Durations.parse(value.text());
    } catch (IllegalArgumentException e) {
      throw value.mistake("must be a duration such as 12h or 7d");
    }
  }

  private static long count(YamlValue value) {
    if (!value.text().matches("[1-9][0-9]{0,17}")) {
      throw value.mistake("must be a whole number from 1");
    }
    return Long.parseLong(value.text());
  }

  private static boolean flag(YamlValue value) {
    if (!value.text().matches("(?i)true|false")) {
      throw value.mistake("must be true or false");
    }
    return Boolean.parseBoolean(value.text());
  }

  private static List<String> texts(YamlValue parent, String... keys) {
    return parent.findItems(keys).stream().map(YamlValue::text).toList();
  }
}
