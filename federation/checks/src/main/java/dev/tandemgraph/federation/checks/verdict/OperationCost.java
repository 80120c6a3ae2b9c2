package dev.tandemgraph.federation.checks.verdict;

import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what an operation costs from a supergraph's {@code @cost} and {@code @listSize}. All
 * fragments count, also those that exclude each other, so the estimate errs high.
 */
public final class OperationCost {
  private static final double MUTATION_COST = 10;
  private static final double DEFAULT_LIST_SIZE = 10;
  private static final int MAX_DEPTH = 600;

  /** A size that a parent field sets for lists further down, as connections do. */
  private record InheritedSize(Set<String> fields, double size) {
    static final InheritedSize NONE = new InheritedSize(Set.of(), 0);
  }

  private record FragmentUse(String name, InheritedSize sized) {}

  private final Schema schema;
  private final Operation operation;
  private final Map<FragmentUse, Double> fragmentCosts = new HashMap<>();

  private OperationCost(Schema schema, Operation operation) {
    this.schema = schema;
    this.operation = operation;
  }

  public static long of(Schema supergraph, Operation operation) {
    var root = supergraph.roots.getOrDefault(operation.kind(), "");
    double cost =
        new OperationCost(supergraph, operation)
            .selections(root, operation.selections(), InheritedSize.NONE, 0);
    return Math.round(cost + (operation.kind() == Root.MUTATION ? MUTATION_COST : 0));
  }

  private double selections(
      String parent, List<Selection> selections, InheritedSize sized, int depth) {
    if (depth > MAX_DEPTH) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = 0;
    for (var selection : selections) {
      if (selection instanceof Selection.OfField field) {
        var definition = schema.field(parent, field.name());
        cost += definition == null ? 0 : field(definition, field, sized, depth);
      } else if (selection instanceof Selection.Fragment inline) {
        cost += fragment(parent, inline, sized, depth);
      } else if (selection instanceof Selection.Spread spread) {
        var use = new FragmentUse(spread.name(), sized);
        var known = fragmentCosts.putIfAbsent(use, 0.0); // ends a cycle
        if (known == null) {
          known = fragment(parent, operation.fragments().get(spread.name()), sized, depth);
          fragmentCosts.put(use, known);
        }
        cost += known;
      }
    }
    return cost;
  }

  private double fragment(
      String parent, Selection.@Nullable Fragment fragment, InheritedSize sized, int depth) {
    return fragment == null
        ? 0
        : selections(
            Objects.requireNonNullElse(fragment.on(), parent),
            fragment.children(),
            sized,
            depth + 1);
  }

  private double field(
      Field definition, Selection.OfField field, InheritedSize inherited, int depth) {
    double size = size(definition, field);
    var sizedFields = Set.copyOf(names(definition, "sizedFields"));
    double instances = 1;
    if (inherited.fields.contains(field.name())) {
      instances = inherited.size;
    } else if (definition.type.item() != null) {
      instances = sizedFields.isEmpty() ? size : DEFAULT_LIST_SIZE;
    }
    var sized = sizedFields.isEmpty() ? InheritedSize.NONE : new InheritedSize(sizedFields, size);
    double below = selections(definition.type.name(), field.children(), sized, depth + 1);
    return inputs(definition.arguments, field.arguments())
        + instances * (weight(definition) + below);
  }

  private double inputs(Map<String, Field> definitions, Map<String, Value> values) {
    double cost = 0;
    for (var given : values.entrySet()) {
      var definition = definitions.get(given.getKey());
      if (definition == null) {
        continue;
      }
      var type = schema.types.get(definition.type.name());
      var value = given.getValue();
      for (var item : value instanceof Value.Items list ? list.items() : List.of(value)) {
        cost += weight(definition);
        if (type != null && item instanceof Value.Struct object) {
          cost += inputs(type.fields, object.fields());
        }
      }
    }
    return cost;
  }

  private double weight(Field member) {
    var type = schema.types.get(member.type.name());
    var own = number(argument(member, "cost", "weight"));
    if (own.isPresent() || type == null) {
      return own.orElse(0.0);
    }
    return number(argument(type, "cost", "weight"))
        .orElse(
            switch (type.kind) {
              case ENUM, SCALAR -> 0.0;
              default -> 1.0;
            });
  }

  /** The routers record every number as 0, so that counts as no size. */
  private double size(Field definition, Selection.OfField field) {
    double largest = 0;
    for (var name : names(definition, "slicingArguments")) {
      var argument = definition.arguments.get(name);
      var value = field.arguments().get(name);
      if (value instanceof Value.Variable reference) {
        var variable = operation.variables().get(reference.name());
        value = variable == null ? null : variable.defaultValue();
      } else if (value == null && argument != null) {
        value = argument.defaultValue;
      }
      largest = Math.max(largest, number(value).orElse(0.0));
    }
    return largest > 0
        ? largest
        : number(argument(definition, "listSize", "assumedSize"))
            .filter(assumed -> assumed > 0)
            .orElse(DEFAULT_LIST_SIZE);
  }

  private static List<String> names(Field field, String listSizeArgument) {
    return Values.items(argument(field, "listSize", listSizeArgument)).stream()
        .map(Values::text)
        .filter(Objects::nonNull)
        .toList();
  }

  private static @Nullable Value argument(Element element, String directive, String name) {
    var applied = element.first(directive);
    return applied == null ? null : applied.arguments().get(name);
  }

  private static Optional<Double> number(@Nullable Value value) {
    return value instanceof Value.Numeric number ? Optional.of(number.value()) : Optional.empty();
  }
}
