package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.schema.Federation.EntityKey;
import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import graphql.language.FieldDefinition;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides the keys that the subgraph offers: those written and those that connectors imply.
 *
 * <p>A resolvable key promises a router every field of the type. A key from which connectors reach
 * only some is offered as not resolvable, so that a graph that depends on it fails to compose.
 */
record Keys(Graph graph, Federation federation, Problems problems) {

  List<EntityKey> offered() {
    var offered = new ArrayList<EntityKey>();
    for (ObjectType type : graph.types().objects()) {
      var keys = new ArrayList<>(federation.keys(type));
      for (Resolver resolver : graph.resolvers(type)) {
        if (resolver.kind() != Resolver.Kind.FIELD
            && keys.stream().noneMatch(key -> key.fields().equals(resolver.needs()))) {
          keys.add(new EntityKey(type, resolver.needs(), true, resolver.node()));
        }
      }
      keys.forEach(key -> offered.add(key.resolvable() ? judge(key) : key));
    }
    return offered;
  }

  private EntityKey judge(EntityKey key) {
    ObjectType type = key.type();
    PartialObject partialObject = graph.partialObject(type, key.fields());
    List<FieldDefinition> others =
        type.fields().stream()
            .filter(it -> !key.fields().has(it.getName()) && !federation.isExternal(type, it))
            .toList();
    long unreached =
        others.stream()
            .filter(it -> federation.fieldSet(it, "requires").isEmpty())
            .filter(it -> partialObject.ways(it.getName()).isEmpty())
            .count();
    if (unreached == 0) {
      return key;
    }
    if (unreached == others.size() && federation.keys(type).contains(key)) {
      problems.add(
          Code.CONNECTOR_INVALID_ENTITY,
          key.node(),
          "No connector fetches a %s by the key `%s`.".formatted(type.name(), key.fields()),
          "Add a @connect to the type that reads the key from $this, or say `resolvable: false`.");
    }
    return new EntityKey(type, key.fields(), false, key.node());
  }
}
