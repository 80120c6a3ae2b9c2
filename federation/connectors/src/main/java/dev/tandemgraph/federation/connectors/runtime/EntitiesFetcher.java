package dev.tandemgraph.federation.connectors.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.mapping.Json;
import dev.tandemgraph.federation.connectors.schema.ConnectorSchema;
import dev.tandemgraph.federation.connectors.schema.FieldTree;
import dev.tandemgraph.federation.connectors.schema.Types;
import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import graphql.language.FieldDefinition;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Resolves {@code _entities}: each representation is an object of which those fields are known. */
record EntitiesFetcher(ConnectorSchema schema) implements DataFetcher<List<ResponseObject>> {

  @Override
  public List<ResponseObject> get(DataFetchingEnvironment environment) {
    Operation operation = Objects.requireNonNull(environment.getRoot());
    JsonNode arguments = Json.MAPPER.valueToTree(environment.getArguments());
    var plans = new HashMap<Map.Entry<ObjectType, FieldTree>, Plan>();
    var entities = new ArrayList<ResponseObject>();
    for (JsonNode representation : arguments.path("representations")) {
      ObjectType type = typeOf(representation);
      Plan plan =
          plans.computeIfAbsent(
              Map.entry(type, fields(type, representation)),
              key ->
                  new Plan(
                      schema.graph(),
                      type,
                      key.getValue(),
                      () -> Plan.requested(environment.getSelectionSet(), type.name())));
      entities.add(new ResponseObject(operation, plan, representation));
    }
    return entities;
  }

  private ObjectType typeOf(JsonNode representation) {
    String name = representation.path("__typename").asText();
    ObjectType type = schema.graph().types().object(name);
    if (type == null || !schema.keyFields().containsKey(name)) {
      throw new FieldError(
          "The __typename of a representation must be one of " + schema.keyFields().keySet(),
          "BAD_USER_INPUT");
    }
    return type;
  }

  private FieldTree fields(ObjectType type, JsonNode value) {
    Types types = schema.graph().types();
    var fields = new LinkedHashMap<String, FieldTree>();
    for (JsonNode item : Json.items(value)) {
      item.forEachEntry(
          (name, member) -> {
            FieldDefinition field = type.field(name);
            if (field != null && field.getInputValueDefinitions().isEmpty()) {
              ObjectType next = types.objectOf(field);
              fields.merge(
                  name, next == null ? FieldTree.EMPTY : fields(next, member), FieldTree::plus);
            }
          });
    }
    return new FieldTree(fields);
  }
}
