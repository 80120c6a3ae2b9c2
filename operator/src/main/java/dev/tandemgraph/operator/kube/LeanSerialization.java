package dev.tandemgraph.operator.kube;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads whatever object the API server sends, as {@link TolerantDeserializer} describes. It leaves
 * out managedFields, which nothing here uses and would be most of the caches.
 */
public final class LeanSerialization {
  /** The parser's limits would fail a whole list, so they are applied to each object instead. */
  private static final StreamReadConstraints UNLIMITED =
      StreamReadConstraints.builder()
          .maxNestingDepth(Integer.MAX_VALUE)
          .maxNameLength(Integer.MAX_VALUE)
          .build();

  @JsonIgnoreProperties("managedFields")
  private interface WithoutManagedFields {}

  @JsonDeserialize(using = QuantityDeserializer.class)
  private interface CheckedQuantity {}

  /** A Quantity such as 512MB is read without complaint, and throws when it is compared. */
  static final class QuantityDeserializer extends JsonDeserializer<Quantity> {
    private static final Pattern QUANTITY =
        Pattern.compile(
            "[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,4})?");

    @Override
    public Quantity deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      JsonNode node = context.readTree(parser);
      if (!QUANTITY.matcher(node.asText().strip()).matches()) {
        throw JsonMappingException.from(parser, node + " is not a quantity such as 500m or 512Mi");
      }
      return new Quantity(node.asText());
    }
  }

  private static final class Tolerance extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription description, JsonDeserializer<?> plain) {
      Class<?> type = description.getBeanClass();
      if (HasMetadata.class.isAssignableFrom(type) && !type.isInterface()) {
        return new TolerantDeserializer(plain);
      }
      return type.isRecord() || type == Condition.class ? new CompleteDeserializer(plain) : plain;
    }
  }

  private LeanSerialization() {}

  public static KubernetesSerialization create() {
    return new KubernetesSerialization(
        new ObjectMapper(JsonFactory.builder().streamReadConstraints(UNLIMITED).build())
            .addMixIn(ObjectMeta.class, WithoutManagedFields.class)
            .addMixIn(Quantity.class, CheckedQuantity.class)
            .registerModule(new SimpleModule().setDeserializerModifier(new Tolerance())),
        true);
  }
}
