package dev.tandemgraph.operator.workload;

import static java.util.Comparator.comparingInt;
import static java.util.Map.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Kubernetes' strategic merge, for a pod template and a patch that {@link PatchSyntax} accepts. */
final class StrategicMerge {
  static final String DIRECTIVE = "$patch";
  static final String RETAIN_KEYS = "$retainKeys";
  static final String DELETE = "delete";
  static final String REPLACE = "replace";

  /** The lists that are merged, with the field that identifies an item. Others are replaced. */
  static final Map<String, String> MERGE_KEYS =
      Map.ofEntries(
          entry("containers", "name"),
          entry("env", "name"),
          entry("ephemeralContainers", "name"),
          entry("hostAliases", "ip"),
          entry("imagePullSecrets", "name"),
          entry("initContainers", "name"),
          entry("ports", "containerPort"),
          entry("resourceClaims", "name"),
          entry("schedulingGates", "name"),
          entry("topologySpreadConstraints", "topologyKey"),
          entry("volumeDevices", "devicePath"),
          entry("volumeMounts", "mountPath"),
          entry("volumes", "name"));

  private static final JsonNode NOTHING = MissingNode.getInstance();

  private StrategicMerge() {}

  /** Changes neither argument. */
  static ObjectNode merge(JsonNode original, JsonNode patch) {
    ObjectNode merged = JsonNodeFactory.instance.objectNode();
    if (says(patch, DELETE)) {
      return merged;
    }
    if (original instanceof ObjectNode fields && !says(patch, REPLACE)) {
      merged.setAll(fields);
    }
    if (patch.has(RETAIN_KEYS)) {
      merged.retain(patch.get(RETAIN_KEYS).valueStream().map(JsonNode::asText).toList());
    }
    for (var field : patch.properties()) {
      String name = field.getKey();
      if (!name.equals(DIRECTIVE) && !name.equals(RETAIN_KEYS)) {
        value(name, merged.path(name), field.getValue())
            .ifPresentOrElse(value -> merged.set(name, value), () -> merged.remove(name));
      }
    }
    return merged;
  }

  static boolean says(JsonNode patch, String directive) {
    return patch.path(DIRECTIVE).asText().equals(directive);
  }

  private static Optional<JsonNode> value(String name, JsonNode original, JsonNode patch) {
    if (patch.isNull() || (says(patch, DELETE) && !original.isObject())) {
      return Optional.empty();
    }
    if (patch.isArray()) {
      String key = MERGE_KEYS.get(name);
      boolean replaces =
          !original.isArray() || patch.valueStream().anyMatch(item -> says(item, REPLACE));
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      return Optional.of(
          list.addAll(key == null || replaces ? newItems(patch) : items(original, patch, key)));
    }
    return Optional.of(patch.isObject() ? merge(original, patch) : patch);
  }

  private static List<JsonNode> newItems(JsonNode patch) {
    return patch
        .valueStream()
        .filter(item -> !item.has(DIRECTIVE))
        .map(item -> item.isObject() ? merge(NOTHING, item) : item)
        .toList();
  }

  private static List<JsonNode> items(JsonNode original, JsonNode patch, String key) {
    List<JsonNode> deleted = patch.valueStream().filter(item -> says(item, DELETE)).toList();
    List<JsonNode> changes = patch.valueStream().filter(item -> !item.has(DIRECTIVE)).toList();
    List<JsonNode> kept =
        original.valueStream().filter(item -> indexOf(item, deleted, key) < 0).toList();
    var merged = new ArrayList<>(kept);
    for (JsonNode change : changes) {
      int index = indexOf(change, merged, key);
      if (index < 0) {
        merged.add(merge(NOTHING, change));
      } else {
        merged.set(index, merge(merged.get(index), change));
      }
    }
    return ordered(merged, kept, changes, key);
  }

  /**
   * The items that the patch names come in its order, and as early as possible. Each of the others
   * stays ahead of a named one that it was ahead of.
   */
  private static List<JsonNode> ordered(
      List<JsonNode> merged, List<JsonNode> original, List<JsonNode> patch, String key) {
    var others = new ArrayDeque<JsonNode>();
    var named = new ArrayList<JsonNode>();
    merged.forEach(item -> (indexOf(item, patch, key) < 0 ? others : named).add(item));
    named.sort(comparingInt(item -> indexOf(item, patch, key)));
    var ordered = new ArrayList<JsonNode>();
    for (JsonNode item : named) {
      while (!others.isEmpty()
          && indexOf(others.getFirst(), original, key) < indexOf(item, original, key)) {
        ordered.add(others.removeFirst());
      }
      ordered.add(item);
    }
    ordered.addAll(others);
    return ordered;
  }

  private static int indexOf(JsonNode item, List<JsonNode> items, String key) {
    for (int index = 0; index < items.size(); index++) {
      if (items.get(index).path(key).asText().equals(item.path(key).asText())) {
        return index;
      }
    }
    return -1;
  }
}
