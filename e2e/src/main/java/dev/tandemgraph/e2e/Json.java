package dev.tandemgraph.e2e;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;

/** Reads JSON and YAML, and the parts that Kubernetes objects have in common. */
final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNameLength(Integer.MAX_VALUE).build())
              .build());
  private static final ObjectMapper YAML = new YAMLMapper();

  private Json() {}

  static JsonNode parse(String json) {
    return Unchecked.get(() -> MAPPER.readTree(json));
  }

  static JsonNode parseYaml(String yaml) {
    return Unchecked.get(() -> YAML.readTree(yaml));
  }

  static String name(JsonNode object) {
    return object.at("/metadata/name").asText();
  }

  /** The value of the label {@code tandemgraph.dev/NAME}, or else an empty string. */
  static String label(JsonNode object, String name) {
    return object.at("/metadata/labels").path("tandemgraph.dev/" + name).asText();
  }

  static String status(JsonNode object, String field) {
    return object.path("status").path(field).asText();
  }

  static JsonNode condition(JsonNode object, String type) {
    for (var condition : object.at("/status/conditions")) {
      if (condition.path("type").asText().equals(type)) {
        return condition;
      }
    }
    return MissingNode.getInstance();
  }

  static boolean isTrue(JsonNode object, String conditionType) {
    return condition(object, conditionType).path("status").asText().equals("True");
  }

  /** What the Ready condition says, as "Reason: message". */
  static String explanation(JsonNode object) {
    var ready = condition(object, "Ready");
    return ready.path("reason").asText() + ": " + ready.path("message").asText();
  }
}
