package dev.tandemgraph.federation.connectors.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.federation.connectors.mapping.Expression.Call;
import dev.tandemgraph.federation.connectors.mapping.Expression.Entry;
import dev.tandemgraph.federation.connectors.mapping.Expression.ListLiteral;
import dev.tandemgraph.federation.connectors.mapping.Expression.Literal;
import dev.tandemgraph.federation.connectors.mapping.Expression.ObjectLiteral;
import dev.tandemgraph.federation.connectors.mapping.Expression.Property;
import dev.tandemgraph.federation.connectors.mapping.Expression.Reference;
import dev.tandemgraph.federation.connectors.mapping.Expression.Selection;
import dev.tandemgraph.federation.connectors.mapping.Expression.Subject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Applies mappings. What cannot be mapped is left out and reported; it never stops the rest. */
public final class Evaluator {
  private final Map<Variable, JsonNode> variables;
  private final Consumer<String> problems;

  public Evaluator(Map<Variable, JsonNode> variables, Consumer<String> problems) {
    this.variables = variables;
    this.problems = problems;
  }

  /** Maps a response body. */
  public JsonNode apply(Mapping mapping, JsonNode data) {
    return evaluate(mapping.expression(), data, data);
  }

  /** Evaluates a mapping that has only variables to work from. */
  public JsonNode apply(Mapping mapping) {
    return apply(mapping, Json.object());
  }

  /** Fills a template, writing each value with the encoding that its place needs. */
  public String expand(Template template, Function<JsonNode, String> encoding) {
    var text = new StringBuilder(template.texts().get(0));
    for (int i = 0; i < template.mappings().size(); i++) {
      text.append(encoding.apply(apply(template.mappings().get(i))));
      text.append(template.texts().get(i + 1));
    }
    return text.toString();
  }

  private JsonNode evaluate(Expression expression, JsonNode subject, JsonNode current) {
    if (expression instanceof Property property) {
      return property(evaluate(property.of(), subject, current), property.name());
    } else if (expression instanceof Subject) {
      return subject;
    } else if (expression instanceof Selection selection) {
      return select(evaluate(selection.of(), subject, current), selection.entries());
    } else if (expression instanceof Reference reference) {
      return variables.getOrDefault(reference.variable(), Json.MISSING);
    } else if (expression instanceof Literal literal) {
      return literal.value();
    } else if (expression instanceof Call call) {
      return call(call, subject, evaluate(call.of(), subject, current));
    } else if (expression instanceof ListLiteral list) {
      ArrayNode items = Json.array();
      list.items().forEach(item -> items.add(Json.orNull(evaluate(item, subject, current))));
      return items;
    } else if (expression instanceof ObjectLiteral literal) {
      ObjectNode object = Json.object();
      literal
          .entries()
          .forEach((key, it) -> put(object, key, evaluate(it.value(), subject, current)));
      return object;
    }
    return current;
  }

  private JsonNode property(JsonNode of, String name) {
    if (of.isArray()) {
      return each(of, item -> property(item, name));
    }
    JsonNode value = of.path(name);
    if (value.isMissingNode() && !of.isMissingNode()) {
      problems.accept("`" + name + "` was not found in " + Json.kind(of));
    }
    return value;
  }

  private JsonNode select(JsonNode of, List<Entry> entries) {
    if (of.isMissingNode()) {
      return of;
    }
    if (of.isArray()) {
      return each(of, item -> select(item, entries));
    }
    ObjectNode object = Json.object();
    for (Entry entry : entries) {
      JsonNode value = evaluate(entry.value(), of, of);
      if (entry.name() != null) {
        put(object, entry.name(), value);
      } else if (value.isObject()) {
        value.forEachEntry((key, member) -> put(object, key, member));
      } else if (!Json.isAbsent(value)) {
        problems.accept("only an object can be merged into a selection, not " + Json.kind(value));
      }
    }
    // A scalar from which nothing was selected stays what it is, so that null stays null.
    return object.isEmpty() && !of.isObject() ? of : object;
  }

  private JsonNode call(Call call, JsonNode subject, JsonNode value) {
    if (value.isMissingNode()) {
      return value;
    }
    List<Expression> arguments = call.arguments();
    try {
      return switch (call.method()) {
        case MAP -> each(value, item -> evaluate(arguments.get(0), subject, item));
        case FILTER -> filter(value, arguments.get(0), subject);
        case FIND -> filter(value, arguments.get(0), subject).path(0);
        case MATCH -> match(value, arguments, subject);
        default ->
            Functions.apply(
                call.method(),
                value,
                arguments.stream().map(argument -> evaluate(argument, subject, value)).toList());
      };
    } catch (Functions.OperandException e) {
      problems.accept("->" + call.method() + " " + e.getMessage());
      return Json.MISSING;
    }
  }

  private JsonNode filter(JsonNode list, Expression condition, JsonNode subject) {
    ArrayNode kept = Json.array();
    for (JsonNode item : Json.items(list)) {
      if (Functions.truth(evaluate(condition, subject, item))) {
        kept.add(item);
      }
    }
    return kept;
  }

  private JsonNode match(JsonNode value, List<Expression> cases, JsonNode subject) {
    for (Expression each : cases) {
      List<Expression> pair = ((ListLiteral) each).items();
      if (Json.same(evaluate(pair.get(0), subject, value), value)) {
        return evaluate(pair.get(1), subject, value);
      }
    }
    throw new Functions.OperandException("has no case for this value");
  }

  private static JsonNode each(JsonNode list, UnaryOperator<JsonNode> function) {
    ArrayNode results = Json.array();
    for (JsonNode item : Json.items(list)) {
      results.add(Json.orNull(function.apply(item)));
    }
    return results;
  }

  private static void put(ObjectNode object, String key, JsonNode value) {
    if (!value.isMissingNode()) {
      object.set(key, Json.merge(object.path(key), value));
    }
  }
}
