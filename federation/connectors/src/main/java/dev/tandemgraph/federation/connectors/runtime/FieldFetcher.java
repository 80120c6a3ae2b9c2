package dev.tandemgraph.federation.connectors.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.mapping.Json;
import dev.tandemgraph.federation.connectors.runtime.Plan.Step;
import dev.tandemgraph.federation.connectors.schema.ConnectorSchema;
import dev.tandemgraph.federation.connectors.schema.FieldTree;
import dev.tandemgraph.federation.connectors.schema.Types;
import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import graphql.language.FieldDefinition;
import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.Type;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves one field of the schema, and turns its JSON into what graphql-java completes. */
final class FieldFetcher implements LightDataFetcher<@Nullable Object> {
  private final ConnectorSchema schema;
  private final ObjectType parent;
  private final FieldDefinition field;
  private final boolean isMutation;
  private final boolean isSimple;
  private final boolean isLeaf;

  FieldFetcher(ConnectorSchema schema, ObjectType parent, FieldDefinition field) {
    this.schema = schema;
    this.parent = parent;
    this.field = field;
    Types types = schema.graph().types();
    isMutation = parent.name().equals(types.root("mutation"));
    isSimple = types.isSimple(field.getType());
    isLeaf = types.objectOf(field) == null;
  }

  @Override
  public @Nullable Object get(DataFetchingEnvironment environment) {
    return get(environment.getFieldDefinition(), environment.getSource(), () -> environment);
  }

  @Override
  public @Nullable Object get(
      GraphQLFieldDefinition definition,
      @Nullable Object source,
      Supplier<DataFetchingEnvironment> environment) {
    String name = field.getName();
    ResponseObject object = source instanceof ResponseObject it ? it : root(environment.get());
    if (isLeaf && object.plan().partialObject().known().has(name)) {
      return convert(object.known(name), field.getType(), object, null);
    }
    Step step = object.plan().step(field);
    if (step.ways().size() == 1 && step.ways().get(0).route() == null) {
      return convert(object.known(name), field.getType(), object, step.next());
    }
    JsonNode arguments =
        field.getInputValueDefinitions().isEmpty()
            ? Json.object()
            : Json.MAPPER.valueToTree(environment.get().getArguments());
    return object
        .fetch(name, step.ways(), arguments, isMutation)
        .thenApply(value -> convert(value, field.getType(), object, step.next()));
  }

  private ResponseObject root(DataFetchingEnvironment environment) {
    Supplier<FieldTree> requested =
        () -> FieldTree.of(field.getName(), Plan.requested(environment.getSelectionSet(), null));
    Operation operation = Objects.requireNonNull(environment.getRoot());
    var plan = new Plan(schema.graph(), parent, FieldTree.EMPTY, requested);
    return new ResponseObject(operation, plan, Json.object());
  }

  private @Nullable Object convert(
      JsonNode value, Type<?> type, ResponseObject owner, @Nullable Plan plan) {
    if (Json.isAbsent(value)) {
      return null;
    }
    if (type instanceof NonNullType required) {
      return convert(value, required.getType(), owner, plan);
    }
    if (type instanceof ListType list) {
      require(value.isArray(), "a list", value);
      List<@Nullable Object> items = new ArrayList<>(value.size());
      value.forEach(item -> items.add(convert(item, list.getType(), owner, plan)));
      return items;
    }
    if (plan != null) {
      require(value.isObject(), "an object", value);
      return isNullReference(value, plan)
          ? null
          : new ResponseObject(owner.operation(), plan, value);
    }
    if (!isSimple) {
      return value;
    }
    require(value.isValueNode(), "a single value", value);
    return value.isTextual()
        ? value.textValue()
        : value.isBoolean() ? (Object) value.booleanValue() : value.numberValue();
  }

  /** {@code author: { id: authorId }} with no author's id means that there is no author. */
  private boolean isNullReference(JsonNode object, Plan plan) {
    if (!object.valueStream().allMatch(JsonNode::isNull)) {
      return false;
    }
    FieldTree key = schema.keyFields().get(plan.partialObject().type().name());
    return key != null && key.covers(plan.partialObject().known());
  }

  private void require(boolean holds, String expected, JsonNode value) {
    if (!holds) {
      throw Values.mismatch(parent.name() + "." + field.getName(), expected, value);
    }
  }
}
