package dev.tandemgraph.operator.workload;

import static dev.tandemgraph.operator.workload.StrategicMerge.DELETE;
import static dev.tandemgraph.operator.workload.StrategicMerge.DIRECTIVE;
import static dev.tandemgraph.operator.workload.StrategicMerge.REPLACE;
import static dev.tandemgraph.operator.workload.StrategicMerge.RETAIN_KEYS;
import static dev.tandemgraph.operator.workload.StrategicMerge.says;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.operator.kube.CrdSchemas;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the fields, types and directives of a patch for a pod template. The API server cannot: a
 * schema would have it drop the nulls and directives.
 */
final class PatchSyntax {
  private static final int MAX_ITEMS = 1000;
  private static final JsonNode TEMPLATE = templateSchema();

  private final List<String> problems = new ArrayList<>();

  private PatchSyntax() {}

  /** Each problem begins with its place. */
  static List<String> problems(JsonNode patch) {
    var syntax = new PatchSyntax();
    syntax.object("", patch, TEMPLATE);
    return syntax.problems;
  }

  private static JsonNode templateSchema() {
    ObjectNode schema =
        CrdSchemas.of(Subgraph.class)
            .at("/properties/spec/properties/workload/properties/template")
            .deepCopy();
    schema.withObject("/properties/metadata/properties").retain("labels", "annotations");
    return schema;
  }

  private void value(String place, JsonNode value, JsonNode schema, @Nullable String mergeKey) {
    String type = schema.path("type").asText();
    if (value.isNull() || says(value, DELETE)) {
      return;
    }
    if (type.equals("object") && value.isObject()) {
      object(place + ".", value, schema);
    } else if (type.equals("array") && value.isArray()) {
      list(place, value, schema.path("items"), mergeKey);
    } else {
      switch (type) {
        case "object" -> problems.add(place + ": must be a mapping");
        case "array" -> problems.add(place + ": must be a list");
        case "string" -> require(value.isTextual(), place + ": must be a string");
        case "boolean" -> require(value.isBoolean(), place + ": must be true or false");
        case "integer" -> require(value.isIntegralNumber(), place + ": must be a whole number");
        default -> require(isScalar(value), place + ": must be a number or string");
      }
    }
  }

  private void object(String prefix, JsonNode object, JsonNode schema) {
    for (var field : object.properties()) {
      String name = field.getKey();
      JsonNode value = field.getValue();
      JsonNode rule =
          schema.has("additionalProperties")
              ? schema.get("additionalProperties")
              : schema.path("properties").path(name);
      if (name.equals(DIRECTIVE)) {
        require(
            says(object, DELETE) || says(object, REPLACE),
            prefix + name + ": must be delete or replace");
      } else if (name.equals(RETAIN_KEYS)) {
        retainedKeys(prefix + name, object);
      } else if (name.startsWith("$")) {
        problems.add(prefix + name + ": the only directives are $patch and $retainKeys");
      } else if (rule.isMissingNode()) {
        problems.add(prefix + name + ": unknown field");
      } else {
        value(prefix + name, value, rule, StrategicMerge.MERGE_KEYS.get(name));
      }
    }
  }

  private void retainedKeys(String place, JsonNode object) {
    JsonNode list = object.get(RETAIN_KEYS);
    List<String> retained = list.valueStream().map(JsonNode::asText).toList();
    require(
        list.isArray()
            && object.properties().stream()
                .filter(field -> !field.getKey().startsWith("$") && !field.getValue().isNull())
                .allMatch(field -> retained.contains(field.getKey())),
        place + ": must list every field that is set beside it");
  }

  private void list(String place, JsonNode list, JsonNode schema, @Nullable String mergeKey) {
    if (list.size() > MAX_ITEMS) {
      problems.add("%s: has more than %d items".formatted(place, MAX_ITEMS));
      return;
    }
    for (int index = 0; index < list.size(); index++) {
      JsonNode item = list.get(index);
      String at = place + "[" + index + "]";
      if (item.isNull()) {
        problems.add(at + ": must not be null");
      } else if (says(item, REPLACE)) {
        require(
            item.size() == 1,
            at + ": in a list, $patch: replace is an item of its own, and replaces the whole list");
      } else if (mergeKey == null && says(item, DELETE)) {
        problems.add(at + ": this list is replaced as a whole, so no item can be deleted from it");
      } else if (mergeKey != null && item.isObject() && !isScalar(item.path(mergeKey))) {
        problems.add(at + ": needs " + mergeKey + ", by which this list is merged");
      } else {
        value(at, item, schema, null);
      }
    }
  }

  private static boolean isScalar(JsonNode value) {
    return value.isTextual() || value.isNumber();
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      problems.add(problem);
    }
  }
}
