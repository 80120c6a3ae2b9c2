package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The types, and the resolvers that connect them. */
public final class Graph {
  private static final int MAX_PARTIAL_OBJECTS = 10_000;

  private final Types types;
  private final List<Resolver> resolvers;
  private final Map<ObjectType, List<Resolver>> byType;
  private final Map<Map.Entry<ObjectType, FieldTree>, PartialObject> partialObjects =
      new ConcurrentHashMap<>();

  Graph(Types types, List<Resolver> resolvers) {
    this.types = types;
    this.resolvers = resolvers;
    byType = resolvers.stream().collect(Collectors.groupingBy(Resolver::type));
  }

  public Types types() {
    return types;
  }

  public List<Resolver> resolvers() {
    return resolvers;
  }

  List<Resolver> resolvers(ObjectType type) {
    return byType.getOrDefault(type, List.of());
  }

  public PartialObject partialObject(ObjectType type, FieldTree known) {
    // Callers of _entities choose what is known, so the number of these has no natural bound.
    if (partialObjects.size() > MAX_PARTIAL_OBJECTS) {
      partialObjects.clear();
    }
    return partialObjects.computeIfAbsent(
        Map.entry(type, known), key -> new PartialObject(type, known, resolvers(type)));
  }
}
