package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import dev.tandemgraph.federation.language.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object of which some fields are known, and the ways to each of its fields from there.
 * Validation and execution both go by it, so a schema that passes has a way to every field.
 */
public final class PartialObject {
  private final ObjectType type;
  private final FieldTree known;
  private final Map<String, List<Way>> ways = new HashMap<>();

  /** A resolver, and those that must run first to give it what it needs. */
  public static final class Route {
    private final Resolver resolver;
    private final List<Route> prerequisites;

    private Route(Resolver resolver, List<Route> prerequisites) {
      this.resolver = resolver;
      this.prerequisites = prerequisites;
    }

    public Resolver resolver() {
      return resolver;
    }

    public List<Route> prerequisites() {
      return prerequisites;
    }
  }

  /**
   * One way to a field.
   *
   * @param route null if the field is known already
   */
  public record Way(@Nullable Route route, FieldTree subfields) {}

  PartialObject(ObjectType type, FieldTree known, List<Resolver> resolvers) {
    this.type = type;
    this.known = known;
    addWays(null, known);
    var waiting = new ArrayList<>(resolvers);
    var helpers = new ArrayList<Route>();
    // Each round adds the resolvers that the last made possible, so short routes come first.
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      List<Route> earlier = List.copyOf(helpers);
      for (var each = waiting.iterator(); each.hasNext(); ) {
        Route route = route(each.next(), earlier);
        if (route != null) {
          each.remove();
          addWays(route, route.resolver.provides());
          if (!route.resolver.takesArguments()) {
            helpers.add(route);
          }
        }
      }
    }
  }

  private @Nullable Route route(Resolver resolver, List<Route> helpers) {
    if (!with(helpers).covers(resolver.needs())) {
      return null;
    }
    var needed = new ArrayList<>(helpers);
    for (int i = needed.size() - 1; i >= 0; i--) {
      Route helper = needed.remove(i);
      if (!with(needed).covers(resolver.needs())) {
        needed.add(i, helper);
      }
    }
    return new Route(resolver, needed);
  }

  private FieldTree with(List<Route> routes) {
    Cancellation.check();
    return routes.stream().map(it -> it.resolver.provides()).reduce(known, FieldTree::plus);
  }

  private void addWays(@Nullable Route route, FieldTree fields) {
    fields
        .fields()
        .forEach(
            (name, subfields) ->
                ways.computeIfAbsent(name, it -> new ArrayList<>()).add(new Way(route, subfields)));
  }

  public ObjectType type() {
    return type;
  }

  public FieldTree known() {
    return known;
  }

  /** The ways to a field, nearest first. */
  public List<Way> ways(String field) {
    return ways.getOrDefault(field, List.of());
  }

  /** What these ways together tell of a field's value. */
  public static FieldTree subfields(List<Way> ways) {
    return ways.size() == 1
        ? ways.get(0).subfields()
        : ways.stream().map(Way::subfields).reduce(FieldTree.EMPTY, FieldTree::plus);
  }
}
