package dev.tandemgraph.api.supergraph;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.subgraph.Subgraph;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.LabelSelectorRequirement;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which Subgraphs a Supergraph joins. */
public final class Selection {
  private static final Set<String> OPERATORS = Set.of("In", "NotIn", "Exists", "DoesNotExist");

  private Selection() {}

  /** The namespaces whose Subgraphs the Supergraph allows. */
  public static Set<String> namespaces(Supergraph supergraph) {
    var namespaces = new TreeSet<>(supergraph.getSpec().subgraphs().namespaces());
    namespaces.add(supergraph.getMetadata().getNamespace());
    return namespaces;
  }

  public static boolean selects(Supergraph supergraph, Subgraph subgraph) {
    return namespaces(supergraph).contains(subgraph.getMetadata().getNamespace())
        && matches(supergraph.getSpec().subgraphs().selector(), key -> Labels.of(subgraph, key));
  }

  /** Whether any label selector matches; {@code label} gives the value of a key. */
  public static boolean matches(LabelSelector selector, Function<String, @Nullable String> label) {
    return selector.getMatchLabels().entrySet().stream()
            .allMatch(wanted -> wanted.getValue().equals(label.apply(wanted.getKey())))
        && selector.getMatchExpressions().stream()
            .allMatch(requirement -> meets(requirement, label.apply(requirement.getKey())));
  }

  /** What is wrong with the selector, if anything. */
  public static Optional<String> problem(Supergraph supergraph) {
    return supergraph.getSpec().subgraphs().selector().getMatchExpressions().stream()
        .filter(
            requirement ->
                requirement.getKey() == null
                    || requirement.getOperator() == null
                    || !OPERATORS.contains(requirement.getOperator()))
        .findFirst()
        .map(
            requirement ->
                "Each of spec.subgraphs.selector.matchExpressions needs a key, and In, NotIn, Exists or DoesNotExist as its operator; found key %s and operator %s."
                    .formatted(requirement.getKey(), requirement.getOperator()));
  }

  private static boolean meets(LabelSelectorRequirement requirement, @Nullable String value) {
    return switch (String.valueOf(requirement.getOperator())) {
      case "In" -> value != null && requirement.getValues().contains(value);
      case "NotIn" -> value == null || !requirement.getValues().contains(value);
      case "Exists" -> value != null;
      case "DoesNotExist" -> value == null;
      default -> false;
    };
  }
}
