package dev.tandemgraph.federation.checks.verdict;

import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Fields under one response key must have the same shape. So making {@code A.x} non-null, which is
 * otherwise safe, invalidates {@code ... on A { x } ... on B { x }}.
 */
final class ShapeConflicts {
  /** Past this much work an operation is taken to conflict. */
  private static final int MAX_STEPS = 200_000;

  private record Scope(String type, List<Selection> selections) {}

  private record Occurrence(String parent, Field definition, Selection.OfField field) {}

  private final Schema live;
  private final Schema proposed;
  private final Operation operation;
  private final IdentityHashMap<Selection.OfField, Integer> fieldIds = new IdentityHashMap<>();
  private int steps;

  private ShapeConflicts(Schema live, Schema proposed, Operation operation) {
    this.live = live;
    this.proposed = proposed;
    this.operation = operation;
  }

  static boolean arise(Schema live, Schema proposed, UsedOperation used, String coordinate) {
    var operation = used.operation();
    return operation != null && new ShapeConflicts(live, proposed, operation).involve(coordinate);
  }

  private boolean involve(String coordinate) {
    Set<List<Integer>> seenGroups = new HashSet<>();
    Deque<List<Scope>> pending = new ArrayDeque<>();
    var root = live.roots.getOrDefault(operation.kind(), "");
    pending.add(List.of(new Scope(root, operation.selections())));
    while (!pending.isEmpty() && steps < MAX_STEPS) {
      for (var group : byResponseKey(pending.remove()).values()) {
        if (group.size() > 1 && conflicts(group, coordinate)) {
          return true;
        }
        var ids = new ArrayList<Integer>();
        var scopes = new ArrayList<Scope>();
        for (var each : group) {
          fieldIds.putIfAbsent(each.field, fieldIds.size());
          ids.add(fieldIds.get(each.field));
          scopes.add(new Scope(each.definition.type.name(), each.field.children()));
        }
        if (seenGroups.add(ids)) {
          pending.add(scopes);
        }
      }
    }
    return !pending.isEmpty();
  }

  private boolean conflicts(List<Occurrence> group, String coordinate) {
    var shapes = new HashSet<TypeRef>();
    boolean involved = false;
    for (var each : group) {
      involved |= each.definition.coordinate().equals(coordinate);
      var next = proposed.field(each.parent, each.field.name());
      if (next != null) {
        shapes.add(next.type.renamed(""));
      }
    }
    return involved && shapes.size() > 1;
  }

  private Map<String, List<Occurrence>> byResponseKey(List<Scope> scopes) {
    var groups = new HashMap<String, List<Occurrence>>();
    var spread = new HashSet<String>();
    var pending = new ArrayDeque<>(scopes);
    while (!pending.isEmpty()) {
      var scope = pending.remove();
      for (var selection : scope.selections) {
        steps++;
        var resolved =
            selection instanceof Selection.Spread named && spread.add(named.name())
                ? operation.fragments().get(named.name())
                : selection;
        if (resolved instanceof Selection.Fragment fragment) {
          var type = Objects.requireNonNullElse(fragment.on(), scope.type);
          pending.add(new Scope(type, fragment.children()));
        } else if (resolved instanceof Selection.OfField field) {
          var definition = live.field(scope.type, field.name());
          if (definition != null) {
            groups
                .computeIfAbsent(field.responseKey(), key -> new ArrayList<>())
                .add(new Occurrence(scope.type, definition, field));
          }
        }
      }
    }
    return groups;
  }
}
