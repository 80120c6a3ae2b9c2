package dev.tandemgraph.federation.connectors.runtime;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.mapping.Json;
import dev.tandemgraph.federation.connectors.mapping.Variable;
import dev.tandemgraph.federation.connectors.schema.PartialObject.Route;
import dev.tandemgraph.federation.connectors.schema.PartialObject.Way;
import dev.tandemgraph.federation.connectors.schema.Resolver;
import dev.tandemgraph.federation.connectors.schema.Resolver.Kind;
import graphql.language.FieldDefinition;
import graphql.language.NonNullType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** One object in a response: what is known of it, and the calls that are finding out more. */
final class ResponseObject {
  private final Operation operation;
  private final Plan plan;
  private final JsonNode known;
  private final Map<Route, CompletableFuture<JsonNode>> fetched = new HashMap<>();

  ResponseObject(Operation operation, Plan plan, JsonNode known) {
    this.operation = operation;
    this.plan = plan;
    this.known = known;
  }

  Operation operation() {
    return operation;
  }

  Plan plan() {
    return plan;
  }

  JsonNode known(String field) {
    return known.path(field);
  }

  /** A field's value, by way of the given connectors. */
  CompletableFuture<JsonNode> fetch(
      String field, List<Way> ways, JsonNode arguments, boolean isMutation) {
    CompletableFuture<JsonNode> object = completedFuture(Json.MISSING);
    for (Way way : ways) {
      Route route = way.route();
      CompletableFuture<JsonNode> part;
      if (route == null) {
        part = completedFuture(known);
      } else if (route.resolver().kind() == Kind.FIELD) {
        part = follow(route, arguments, isMutation);
      } else {
        part = once(route);
      }
      object = object.thenCombine(part, Values::combine);
    }
    return object.thenApply(fields -> fields.path(field));
  }

  private CompletableFuture<JsonNode> once(Route route) {
    var result = new CompletableFuture<JsonNode>();
    CompletableFuture<JsonNode> earlier;
    synchronized (this) {
      earlier = fetched.putIfAbsent(route, result);
    }
    if (earlier != null) {
      return earlier;
    }
    var unused =
        follow(route, Json.object(), false)
            .handle(
                (it, failure) ->
                    failure == null ? result.complete(it) : result.completeExceptionally(failure));
    return result;
  }

  /** Yields more fields of this object. */
  private CompletableFuture<JsonNode> follow(Route route, JsonNode arguments, boolean isMutation) {
    CompletableFuture<JsonNode> object = completedFuture(known);
    for (Route prerequisite : route.prerequisites()) {
      object = object.thenCombine(once(prerequisite), Values::combine);
    }
    Resolver resolver = route.resolver();
    return object.thenCompose(
        it -> call(resolver, resolver.needs().pick(it), arguments, isMutation));
  }

  private CompletableFuture<JsonNode> call(
      Resolver resolver, JsonNode key, JsonNode arguments, boolean isMutation) {
    if (!identifies(resolver, key)) {
      return completedFuture(Json.NULL);
    }
    if (resolver.kind() == Kind.BATCH) {
      return operation.batches().load(resolver, key);
    }
    return new Invocation(operation, resolver.connector())
        .with(Variable.THIS, key)
        .with(Variable.ARGS, resolver.kind() == Kind.ENTITY_FIELD ? key : arguments)
        .run(isMutation)
        .thenApply(value -> asFields(resolver, value));
  }

  /** Without its key, a call about one object would go to the URL of the whole collection. */
  private static boolean identifies(Resolver resolver, JsonNode key) {
    for (String name : resolver.needs().fields().keySet()) {
      FieldDefinition field = resolver.type().field(name);
      boolean required =
          resolver.kind() != Kind.FIELD
              || (field != null && field.getType() instanceof NonNullType);
      if (required && key.path(name).isNull()) {
        return false;
      }
    }
    return true;
  }

  private static JsonNode asFields(Resolver resolver, JsonNode value) {
    FieldDefinition field = resolver.field();
    if (field != null) {
      return value.isMissingNode() ? Json.NULL : Json.object().set(field.getName(), value);
    }
    if (!value.isObject() && !Json.isAbsent(value)) {
      throw Values.mismatch(resolver.connector().coordinate(), "an object", value);
    }
    return value;
  }
}
