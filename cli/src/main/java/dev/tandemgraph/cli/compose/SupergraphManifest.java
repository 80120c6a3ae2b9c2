package dev.tandemgraph.cli.compose;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.composition.Contract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a Supergraph says about composition: which Subgraphs, and under which contract. */
record SupergraphManifest(YamlValue manifest) {

  static Optional<SupergraphManifest> choose(List<SupergraphManifest> all, @Nullable String name) {
    var chosen = all.stream().filter(one -> name == null || one.name().equals(name)).toList();
    if (chosen.size() > 1 || (name != null && chosen.isEmpty())) {
      var problem =
          chosen.isEmpty()
              ? "no Supergraph named " + name + " is among those in the manifests: "
              : "--supergraph must name exactly one of the Supergraphs in the manifests: ";
      throw new CommandException(problem + all.stream().map(SupergraphManifest::name).toList());
    }
    return chosen.stream().findFirst();
  }

  Contract contract() {
    return new Contract(
        texts(manifest, "spec", "contract", "includeTags"),
        texts(manifest, "spec", "contract", "excludeTags"));
  }

  List<YamlValue> select(List<YamlValue> subgraphs) {
    var selected = subgraphs.stream().filter(this::inScope).filter(this::matches).toList();
    if (selected.isEmpty()) {
      throw manifest.require("spec").mistake("selects none of the Subgraphs given");
    }
    return selected;
  }

  private String name() {
    return Manifests.name(manifest);
  }

  private boolean inScope(YamlValue subgraph) {
    var listed = texts(manifest, "spec", "subgraphs", "namespaces");
    return Manifests.mayShareNamespace(manifest, subgraph)
        || Manifests.namespace(subgraph).filter(listed::contains).isPresent();
  }

  private boolean matches(YamlValue subgraph) {
    var labels =
        manifest
            .find("spec", "subgraphs", "selector", "matchLabels")
            .map(YamlValue::entries)
            .orElse(Map.of());
    return labels.entrySet().stream()
            .allMatch(
                label ->
                    label(subgraph, label.getKey()).equals(Optional.of(label.getValue().text())))
        && manifest.findItems("spec", "subgraphs", "selector", "matchExpressions").stream()
            .allMatch(expression -> satisfies(subgraph, expression));
  }

  private static boolean satisfies(YamlValue subgraph, YamlValue expression) {
    var value = label(subgraph, expression.require("key").text());
    boolean listed = value.filter(texts(expression, "values")::contains).isPresent();
    var operator = expression.require("operator");
    return switch (operator.text()) {
      case "In" -> listed;
      case "NotIn" -> !listed;
      case "Exists" -> value.isPresent();
      case "DoesNotExist" -> value.isEmpty();
      default -> throw operator.mistake("must be In, NotIn, Exists or DoesNotExist");
    };
  }

  private static Optional<String> label(YamlValue subgraph, String key) {
    return subgraph.findText("metadata", "labels", key);
  }

  private static Set<String> texts(YamlValue parent, String... keys) {
    return parent.findItems(keys).stream().map(YamlValue::text).collect(toUnmodifiableSet());
  }
}
