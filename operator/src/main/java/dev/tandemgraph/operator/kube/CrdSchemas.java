package dev.tandemgraph.operator.kube;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The schemas of Tandem's own CRDs. */
public final class CrdSchemas {
  private static final Map<Class<?>, JsonNode> BY_TYPE = new ConcurrentHashMap<>();

  private CrdSchemas() {}

  /** A missing node for a kind that is not Tandem's. */
  public static JsonNode of(Class<?> type) {
    return BY_TYPE.computeIfAbsent(type, CrdSchemas::load);
  }

  /** Adds the defaults that the API server would. */
  public static void fillDefaults(JsonNode value, JsonNode schema) {
    if (value instanceof ObjectNode object) {
      for (var field : schema.path("properties").properties()) {
        if (field.getValue().has("default")) {
          object.putIfAbsent(field.getKey(), field.getValue().get("default").deepCopy());
        }
        fillDefaults(object.path(field.getKey()), field.getValue());
      }
    } else if (schema.has("items")) {
      value.forEach(item -> fillDefaults(item, schema.get("items")));
    }
  }

  private static JsonNode load(Class<?> type) {
    try (InputStream yaml =
        CrdSchemas.class.getResourceAsStream(
            "/crds/" + HasMetadata.getFullResourceName(type) + ".yaml")) {
      return yaml == null
          ? MissingNode.getInstance()
          : new KubernetesSerialization()
              .unmarshal(yaml, JsonNode.class)
              .at("/spec/versions/0/schema/openAPIV3Schema");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
