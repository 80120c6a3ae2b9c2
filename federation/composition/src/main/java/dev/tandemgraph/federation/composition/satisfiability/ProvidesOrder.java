package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether a {@code @provides} still holds inside the result of another one.
 *
 * <p>The reference keeps the inner one only if a walk over the subgraph's types comes to it first.
 */
final class ProvidesOrder {
  private final Map<Field, Integer> positions = new HashMap<>();
  private final Set<TypeDef> seen = new HashSet<>();
  private final Deque<TypeDef> pending = new ArrayDeque<>();

  ProvidesOrder(SubgraphView view, Schema supergraph) {
    Schema schema = view.subgraph.schema;
    TypeDef query = schema.types.get(Root.QUERY.typeName);
    // Entities hang below Query, after its own fields.
    TypeDef entities = new TypeDef(Kind.UNION, "_Entity", schema.at);
    for (String name : supergraph.types.keySet()) {
      TypeDef type = schema.types.get(name);
      if (type != null && schema.isRoot(type)) {
        meet(type);
      } else if (type != null && view.subgraph.has(type, FedDirective.KEY)) {
        entities.members.add(name);
      }
    }
    if (query == null) {
      meet(entities);
    }
    while (!pending.isEmpty()) {
      TypeDef type = pending.removeLast();
      for (String name : supergraph.types.getOrDefault(type.name, type).fields.keySet()) {
        Field field = view.subgraphType(type).field(name);
        if (field != null) {
          positions.put(field, positions.size());
          meet(schema.typeOf(field));
        }
      }
      view.possibleTypes(type).forEach(this::meet);
      if (type.equals(query)) {
        meet(entities);
      }
    }
  }

  private void meet(TypeDef type) {
    if (seen.add(type)) {
      pending.add(type);
    }
  }

  boolean isBefore(Field inner, Field outer) {
    return positions.getOrDefault(inner, Integer.MAX_VALUE) < positions.getOrDefault(outer, 0);
  }
}
