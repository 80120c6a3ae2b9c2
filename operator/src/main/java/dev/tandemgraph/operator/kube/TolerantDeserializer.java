package dev.tandemgraph.operator.kube;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads an object without the fields that cannot be read, and marks it as {@link Unreadable}. The
 * API server accepts more than the Java types hold, and one such object would otherwise fail the
 * list and the watch of its whole kind.
 */
final class TolerantDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1;

  /** Well within what Jackson writes and reads back, in a stored release too. */
  private static final int MAX_DEPTH = 200;

  private static final int MAX_KEY_LENGTH = 10_000;

  /** Each try reads the whole object. After these, whole sections such as spec.router.env go. */
  private static final int FINE_TRIES = 10;

  private static final int SECTION_DEPTH = 3;
  private static final int MAX_TRIES = 100;
  private static final int MAX_QUOTED = 300;

  /** The path holds keys and indexes. */
  private record Fault(List<Object> path, String why) {
    String describe() {
      String place =
          path.stream()
              .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
              .collect(joining())
              .replaceFirst("^\\.", "");
      return "%s cannot be read: %s."
          .formatted(shortened(place), shortened(why).replaceFirst("\\.$", ""));
    }
  }

  TolerantDeserializer(JsonDeserializer<?> strict) {
    super(strict);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> strict) {
    return new TolerantDeserializer(strict);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    JsonNode tree = context.readTree(parser);
    var faults = new ArrayList<Fault>();
    cutToLimits(tree, new ArrayList<>(), faults);
    for (int tries = 0; ; tries++) {
      try {
        HasMetadata object = read(tree, parser.getCodec(), context);
        faults.forEach(fault -> Unreadable.mark(object, fault.describe()));
        return object;
      } catch (JsonMappingException e) {
        Fault fault = faultOf(e);
        faults.add(fault);
        if (tries > MAX_TRIES) {
          throw e;
        }
        int depth = tries < FINE_TRIES ? MAX_DEPTH : tries < MAX_TRIES / 2 ? SECTION_DEPTH : 1;
        remove(tree, fault.path().stream().limit(depth).toList());
        CrdSchemas.fillDefaults(tree, CrdSchemas.of(handledType()));
      }
    }
  }

  private HasMetadata read(JsonNode tree, ObjectCodec codec, DeserializationContext context)
      throws IOException {
    try (JsonParser tokens = tree.traverse(codec)) {
      tokens.nextToken();
      return (HasMetadata) _delegatee.deserialize(tokens, context);
    }
  }

  private static Fault faultOf(JsonMappingException failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new Fault(
        failure.getPath().stream()
            .<Object>map(
                step ->
                    step.getFieldName() == null
                        ? Integer.valueOf(step.getIndex())
                        : step.getFieldName())
            .toList(),
        String.valueOf(
            cause instanceof JsonMappingException mapping
                ? mapping.getOriginalMessage()
                : cause.getMessage()));
  }

  private static void cutToLimits(JsonNode node, List<Object> path, List<Fault> faults) {
    if (path.size() >= MAX_DEPTH && node instanceof ContainerNode<?> container && !node.isEmpty()) {
      faults.add(
          new Fault(
              List.copyOf(path), "it is nested more than %d levels deep".formatted(MAX_DEPTH)));
      container.removeAll();
    } else if (node instanceof ObjectNode object) {
      if (object.properties().removeIf(field -> field.getKey().length() > MAX_KEY_LENGTH)) {
        faults.add(
            new Fault(
                List.copyOf(path),
                "it has a key of more than %d characters".formatted(MAX_KEY_LENGTH)));
      }
      object.properties().forEach(field -> descend(field.getValue(), field.getKey(), path, faults));
    } else {
      for (int index = 0; index < node.size(); index++) {
        descend(node.get(index), index, path, faults);
      }
    }
  }

  private static void descend(JsonNode child, Object step, List<Object> path, List<Fault> faults) {
    // The API server's own record of the fields is not the author's mistake, and is never read.
    if (!step.equals("managedFields") || path.size() > 1) {
      path.add(step);
      cutToLimits(child, path, faults);
      path.remove(path.size() - 1);
    }
  }

  /** Removes the last part of the path that exists: if a field is missing, what lacks it. */
  private static boolean remove(JsonNode node, List<Object> path) {
    if (path.isEmpty()) {
      return false;
    }
    List<Object> rest = path.subList(1, path.size());
    if (node instanceof ArrayNode array && path.get(0) instanceof Integer index) {
      return remove(array.path(index), rest) || array.remove(index) != null;
    }
    return node instanceof ObjectNode object
        && path.get(0) instanceof String key
        && (remove(object.path(key), rest) || object.remove(key) != null);
  }

  private static String shortened(String text) {
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "...";
  }
}
