package dev.tandemgraph.api;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.preview.Preview;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.crdv2.generator.CRDGenerator;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceColumnDefinition;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceDefinition;
import io.fabric8.kubernetes.api.model.apiextensions.v1.JSONSchemaProps;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** fabric8's generator, with corrections to what it writes. */
final class CrdGenerator {
  private CrdGenerator() {}

  @SuppressWarnings("unchecked")
  static CustomResourceDefinition generate(Class<? extends HasMetadata> resource, Path scratch)
      throws IOException {
    new CRDGenerator().customResourceClasses(resource).inOutputDir(scratch.toFile()).generate();
    var crd =
        new KubernetesSerialization()
            .unmarshal(
                Files.readString(
                    scratch.resolve(HasMetadata.getFullResourceName(resource) + "-v1.yml")),
                CustomResourceDefinition.class);
    var version = crd.getSpec().getVersions().get(0);

    // It orders columns by JSON path.
    List<String> declared =
        Stream.of(resource.getAnnotationsByType(AdditionalPrinterColumn.class))
            .map(AdditionalPrinterColumn::name)
            .toList();
    version
        .getAdditionalPrinterColumns()
        .sort(
            comparing(
                (CustomResourceColumnDefinition column) -> declared.indexOf(column.getName())));

    JSONSchemaProps root = version.getSchema().getOpenAPIV3Schema();
    root.setDescription(resource.getAnnotation(JsonClassDescription.class).value());
    root.setRequired(List.of("spec"));
    correct(root);
    boundIntegers(root.getProperties().get("spec"));
    if (resource == Preview.class) {
      defaultToOnePod(root);
    }
    return crd;
  }

  /** A Preview shares a Subgraph's types, but not their default size. */
  private static void defaultToOnePod(JSONSchemaProps schema) {
    Optional.ofNullable(schema.getProperties().get("replicas"))
        .ifPresent(replicas -> replicas.setDefault(JsonNodeFactory.instance.numberNode(1)));
    children(schema).forEach(CrdGenerator::defaultToOnePod);
  }

  private static void correct(JSONSchemaProps schema) {
    children(schema).forEach(CrdGenerator::correct);
    JsonNode byDefault = schema.getDefault();
    if (byDefault != null && byDefault.isObject()) {
      // It spells {} out with Java's zeros, which would hide the fields' own defaults.
      // The API server runs CEL rules on a default before it fills those in.
      ObjectNode defaults = JsonNodeFactory.instance.objectNode();
      if (schema.getXKubernetesValidations() != null
          && !schema.getXKubernetesValidations().isEmpty()) {
        new TreeMap<>(schema.getProperties())
            .forEach(
                (name, field) ->
                    Optional.ofNullable(field.getDefault())
                        .ifPresent(value -> defaults.set(name, value)));
      }
      schema.setDefault(defaults);
    } else if (byDefault != null && byDefault.asText().matches("PT?[0-9.]+[DHMS]")) {
      schema.setDefault(
          JsonNodeFactory.instance.textNode(Durations.format(Duration.parse(byDefault.asText()))));
    }
    if (schema.getXKubernetesValidations() != null) {
      // It finds a record component's rule on both the field and the accessor.
      schema.setXKubernetesValidations(
          schema.getXKubernetesValidations().stream().distinct().toList());
    }
    if (schema.getRequired() != null) {
      schema.setRequired(schema.getRequired().stream().sorted().toList());
    }
  }

  /** One resource with a number too large for its Java field would stop the watch of them all. */
  private static void boundIntegers(JSONSchemaProps schema) {
    if ("integer".equals(schema.getType()) && schema.getMaximum() == null) {
      schema.setFormat("int32");
    }
    children(schema).forEach(CrdGenerator::boundIntegers);
  }

  private static Stream<JSONSchemaProps> children(JSONSchemaProps schema) {
    return schema.getItems() == null
        ? schema.getProperties().values().stream()
        : Stream.of(schema.getItems().getSchema());
  }
}
