package dev.tandemgraph.operator.kube;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import io.fabric8.kubernetes.api.model.Condition;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a record or a condition that lacks a field which the code takes for granted. */
final class CompleteDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1;

  private static final ClassValue<List<RecordComponent>> REQUIRED =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return Stream.of(type.getRecordComponents())
              .filter(
                  field ->
                      !field.getType().isPrimitive()
                          && !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
              .toList();
        }
      };

  CompleteDeserializer(JsonDeserializer<?> lenient) {
    super(lenient);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> lenient) {
    return new CompleteDeserializer(lenient);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    Object value = super.deserialize(parser, context);
    if (value instanceof Condition condition) {
      require(parser, value, "type", condition.getType());
      require(parser, value, "status", condition.getStatus());
      require(parser, value, "reason", condition.getReason());
      require(parser, value, "lastTransitionTime", condition.getLastTransitionTime());
      var unused = Instant.parse(condition.getLastTransitionTime());
      return value;
    }
    for (RecordComponent field : REQUIRED.get(value.getClass())) {
      try {
        require(parser, value, field.getName(), field.getAccessor().invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    return value;
  }

  private static void require(JsonParser parser, Object owner, String field, @Nullable Object value)
      throws JsonMappingException {
    if (value == null) {
      throw JsonMappingException.wrapWithPath(
          JsonMappingException.from(parser, "it is missing"), owner, field);
    }
  }
}
