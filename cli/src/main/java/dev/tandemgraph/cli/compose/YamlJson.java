package dev.tandemgraph.cli.compose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns a YAML mapping into JSON with the types of YAML 1.1, as kubectl does. */
final class YamlJson {
  // Aliases can repeat each other, or contain themselves.
  private static final int MAX_VALUES = 100_000;
  private static final int MAX_DEPTH = 100;
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final YamlValue root;
  private int values;

  private YamlJson(YamlValue root) {
    this.root = root;
  }

  static ObjectNode of(YamlValue mapping) {
    return new YamlJson(mapping).object(mapping, 0);
  }

  private ObjectNode object(YamlValue mapping, int depth) {
    var object = JSON.objectNode();
    mapping.entries().forEach((key, value) -> object.set(key, convert(value, depth + 1)));
    return object;
  }

  private JsonNode convert(YamlValue value, int depth) {
    if (++values > MAX_VALUES || depth > MAX_DEPTH) {
      throw root.mistake("has more than %d values or %d levels".formatted(MAX_VALUES, MAX_DEPTH));
    }
    if (value.isMapping()) {
      return object(value, depth);
    }
    if (value.node() instanceof SequenceNode) {
      return JSON.arrayNode()
          .addAll(value.findItems().stream().map(item -> convert(item, depth + 1)).toList());
    }
    return scalar(value.node().getTag(), value.text());
  }

  private static JsonNode scalar(Tag tag, String text) {
    if (tag.equals(Tag.NULL)) {
      return JSON.nullNode();
    }
    if (tag.equals(Tag.BOOL)) {
      return JSON.booleanNode(text.matches("(?i)true|yes|on"));
    }
    try {
      if (tag.equals(Tag.INT)) {
        return JSON.numberNode(Long.decode(text.replace("_", "")));
      }
      return tag.equals(Tag.FLOAT)
          ? JSON.numberNode(new BigDecimal(text.replace("_", "")))
          : JSON.textNode(text);
    } catch (NumberFormatException e) {
      // Such as 1:30, which SnakeYAML takes for a number in base 60, and kubectl for text.
      return JSON.textNode(text);
    }
  }
}
