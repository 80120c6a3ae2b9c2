package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which subgraphs a router can move to with the object it is at. */
final class KeyMoves {
  private final Graph graph;
  private final Routes routes;
  private final WorkLimit work;
  private final Memo memo;

  KeyMoves(Graph graph, Routes routes, WorkLimit work, Memo memo) {
    this.graph = graph;
    this.routes = routes;
    this.work = work;
    this.memo = memo;
  }

  /** May include the start's own subgraph, where that changes nothing. */
  ReachableTypes from(SubgraphType start, ExcludedKeys excluded) {
    String type = start.type.name;
    if (graph.supergraph.roots.containsValue(type)) {
      return memo.answer(
          List.of(type),
          ReachableTypes.class,
          ReachableTypes.NOWHERE,
          () -> new ReachableTypes(graph.definitions(type)));
    }
    if (excluded.all() || graph.keysFrom(type).isEmpty()) {
      return ReachableTypes.NOWHERE;
    }
    return memo.answer(
        List.of(start, excluded),
        ReachableTypes.class,
        ReachableTypes.NOWHERE,
        () -> {
          BitSet supplied = excluded.equals(ExcludedKeys.NONE) ? suppliedKeyFields(start) : null;
          return supplied == null
              ? new KeySearch(start, excluded, start.view).run()
              : memo.answer(
                  List.of(type, supplied),
                  ReachableTypes.class,
                  ReachableTypes.NOWHERE,
                  () -> new KeySearch(start, excluded, null).run());
        });
  }

  /**
   * Subgraph types that supply the same key fields reach the same subgraphs, so an entity in
   * hundreds of subgraphs is worked out once. Null if more than that matters for this subgraph
   * type.
   */
  private @Nullable BitSet suppliedKeyFields(SubgraphType start) {
    if (start.type.kind != Kind.OBJECT || start.isInterfaceObject || !start.leadsWherePlainDoes()) {
      return null;
    }
    if (start.view.subgraph.hasResolvableKey(start.type) && !start.view.hasOwnKey(start.type)) {
      return null;
    }
    BitSet supplied = new BitSet();
    int index = 0;
    for (Key key : graph.keysFrom(start.type.name)) {
      for (FieldSetPath path : key.paths) {
        if (routes.canStart(start, path, start.type.name, ExcludedKeys.ALL)) {
          supplied.set(index);
        } else if (start.type.fields.containsKey(path.name) || path.isCast) {
          return null;
        }
        index++;
      }
    }
    return supplied;
  }

  /** Takes one key after another, with the fields of every subgraph reached so far. */
  private final class KeySearch {
    private final SubgraphType start;
    private final ExcludedKeys excluded;
    private final List<SubgraphType> sources = new ArrayList<>();
    private final Set<SubgraphView> closed;
    private final Set<Key> offered = new LinkedHashSet<>();
    private final Map<Key, Set<SubgraphType>> enteredBy = new HashMap<>();

    KeySearch(SubgraphType start, ExcludedKeys excluded, @Nullable SubgraphView avoided) {
      this.start = start;
      this.excluded = excluded;
      this.closed = new HashSet<>(excluded.subgraphs());
      if (avoided != null) {
        closed.add(avoided);
      }
      arriveAt(start);
    }

    ReachableTypes run() {
      for (int before = 0; before < sources.size(); ) {
        before = sources.size();
        for (Key key : List.copyOf(offered)) {
          take(key);
        }
      }
      return new ReachableTypes(sources.subList(1, sources.size()));
    }

    private void arriveAt(SubgraphType subgraphType) {
      sources.add(subgraphType);
      for (Key key : graph.keysFrom(subgraphType.type.name)) {
        if (!excluded.keys().contains(key.fields) && fits(key, subgraphType.type)) {
          offered.add(key);
        }
      }
    }

    /** An interface object's key serves an implementation only where that has the key's fields. */
    private static boolean fits(Key key, TypeDef type) {
      if (!key.targets.get(0).type.name.equals(type.name)) {
        for (FieldSetPath path : key.paths) {
          if (!path.isCast
              && !path.name.equals(Names.TYPENAME)
              && !type.fields.containsKey(path.name)) {
            return false;
          }
        }
      }
      return true;
    }

    private void take(Key key) {
      work.spend(key.targets.size());
      boolean takenBefore = enteredBy.containsKey(key);
      List<FieldSetPath> missing = takenBefore ? key.paths : missing(key.paths, ExcludedKeys.ALL);
      if (!takenBefore && !mayBeFetchedInParts(missing)) {
        return;
      }
      List<SubgraphType> entered = new ArrayList<>();
      for (SubgraphType target : key.targets) {
        if (!closed.contains(target.view)
            && (missing.isEmpty()
                || (takenBefore
                    ? opensNow(key, target)
                    : missing(missing, excluded.and(key, target.view)).isEmpty()))) {
          closed.add(target.view);
          entered.add(target);
        }
      }
      for (SubgraphType target : entered) {
        enteredBy.computeIfAbsent(key, each -> new HashSet<>()).add(target);
        arriveAt(target);
      }
    }

    /** What a key led to does not count towards that key, so each source must do by itself. */
    private boolean opensNow(Key key, SubgraphType target) {
      Set<SubgraphType> entered = requireNonNull(enteredBy.get(key));
      for (SubgraphType source : sources) {
        if (!entered.contains(source)
            && routes.missing(source, key.paths, excluded.and(key, target.view)).isEmpty()) {
          return true;
        }
      }
      return false;
    }

    /** Subfields, and the implementations of an interface's field, can come from elsewhere. */
    private boolean mayBeFetchedInParts(List<FieldSetPath> paths) {
      for (FieldSetPath path : paths) {
        if (path.next == null && start.type.kind == Kind.OBJECT && !start.isInterfaceObject) {
          return false;
        }
      }
      return true;
    }

    private List<FieldSetPath> missing(List<FieldSetPath> paths, ExcludedKeys within) {
      List<FieldSetPath> missing = new ArrayList<>();
      for (FieldSetPath path : paths) {
        if (!isSupplied(path, within)) {
          missing.add(path);
        }
      }
      return missing;
    }

    private boolean isSupplied(FieldSetPath path, ExcludedKeys within) {
      for (SubgraphType source : sources) {
        if (routes.canStart(source, path, start.type.name, within)) {
          return true;
        }
      }
      return false;
    }
  }
}
