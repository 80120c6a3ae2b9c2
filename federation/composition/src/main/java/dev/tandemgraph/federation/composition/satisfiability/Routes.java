package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers what a router can fetch from a subgraph type. */
final class Routes {
  /** In order of preference. */
  private enum Fetch {
    IMPOSSIBLE,
    /** The path has a type condition that no value meets. */
    NOTHING,
    POSSIBLE
  }

  private final Graph graph;
  private final WorkLimit work;
  private final Memo memo;
  private final KeyMoves keyMoves;

  Routes(Graph graph, WorkLimit work) {
    this.graph = graph;
    this.work = work;
    this.memo = new Memo(work);
    this.keyMoves = new KeyMoves(graph, this, work, memo);
  }

  ReachableTypes reach(SubgraphType start) {
    return keyMoves.from(start, ExcludedKeys.NONE);
  }

  /**
   * What keeps a subgraph type from resolving a field that it offers; null if nothing does.
   *
   * @param byKey whether the router has just come here by a key
   * @param known the context arguments that the query's earlier steps can fill
   */
  @Nullable Obstacle obstacle(
      SubgraphType subgraphType,
      Field field,
      boolean byKey,
      Set<Contexts.Read> known,
      Map<String, Boolean> labels) {
    if (!subgraphType.view.isEnabled(field, labels)) {
      return Obstacle.OTHER_LABEL_VALUE;
    }
    List<Contexts.Read> reads = graph.contexts.readBy(field);
    if (!reads.isEmpty()) {
      if (!known.containsAll(reads)) {
        return Obstacle.CONTEXT_NOT_SET;
      }
      if (!subgraphType.view.hasOwnKey(subgraphType.type)) {
        return Obstacle.NO_KEY_TO_RETURN;
      }
    }
    List<FieldSetPath> required = subgraphType.view.paths(field, FedDirective.REQUIRES);
    if (required.isEmpty()) {
      return null;
    }
    if (!missing(subgraphType, required).isEmpty()) {
      return Obstacle.REQUIRED_FIELDS_MISSING;
    }
    return byKey || subgraphType.view.hasOwnKey(subgraphType.type)
        ? null
        : Obstacle.NO_KEY_TO_RETURN;
  }

  /** The paths of a field set that cannot be fetched from a subgraph type. */
  List<FieldSetPath> missing(SubgraphType subgraphType, List<FieldSetPath> paths) {
    return missing(subgraphType, paths, ExcludedKeys.NONE);
  }

  List<FieldSetPath> missing(
      SubgraphType subgraphType, List<FieldSetPath> paths, ExcludedKeys excluded) {
    List<FieldSetPath> missing = new ArrayList<>();
    for (FieldSetPath path : paths) {
      if (fetch(subgraphType, path, excluded, Set.of()) != Fetch.POSSIBLE) {
        missing.add(path);
      }
    }
    return missing;
  }

  /** An interface object does not know its values' types, and has to ask another subgraph. */
  boolean canTellType(SubgraphType subgraphType) {
    return subgraphType.isPlain()
        && fetch(subgraphType, FieldSetPath.TYPENAME, ExcludedKeys.NONE, Set.of())
            == Fetch.POSSIBLE;
  }

  /**
   * The context arguments that can be filled below a field of a type. The nearest setter counts.
   */
  Set<Contexts.Read> knownBelow(SubgraphType subgraphType, String type, Set<Contexts.Read> known) {
    List<Contexts.Read> reads = graph.contexts.setBy(type);
    if (reads.isEmpty()) {
      return known;
    }
    work.spend(reads.size() + known.size());
    Set<Contexts.Read> below = new HashSet<>(known);
    for (Contexts.Read read : reads) {
      if (missing(subgraphType, graph.contexts.paths(read, type)).isEmpty()) {
        below.add(read);
      } else {
        below.remove(read);
      }
    }
    return below;
  }

  /** Whether a path can be fetched with its first step taken in this subgraph. */
  boolean canStart(
      SubgraphType subgraphType, FieldSetPath path, String type, ExcludedKeys excluded) {
    return start(subgraphType, path, type, false, excluded, Set.of()) == Fetch.POSSIBLE;
  }

  private Fetch fetch(
      SubgraphType subgraphType,
      @Nullable FieldSetPath path,
      ExcludedKeys excluded,
      Set<Contexts.Read> known) {
    if (path == null) {
      return Fetch.POSSIBLE;
    }
    return memo.answer(
        List.of(subgraphType, path, excluded, known),
        Fetch.class,
        Fetch.IMPOSSIBLE,
        () -> startAnywhere(subgraphType, path, excluded, known));
  }

  private Fetch startAnywhere(
      SubgraphType subgraphType,
      FieldSetPath path,
      ExcludedKeys excluded,
      Set<Contexts.Read> known) {
    String type =
        subgraphType.isInterfaceObject && path.under != null ? path.under : subgraphType.type.name;
    Fetch best = start(subgraphType, path, type, false, excluded, known);
    if (best == Fetch.POSSIBLE || path.isCast) {
      return best;
    }
    for (SubgraphType other : keyMoves.from(subgraphType, excluded).subgraphTypes) {
      Fetch found = start(other, path, type, true, excluded, known);
      if (found == Fetch.POSSIBLE) {
        return found;
      }
      best = found == Fetch.NOTHING ? found : best;
    }
    return best;
  }

  /** Takes the first step here, for a value that the query knows to be of some type. */
  private Fetch start(
      SubgraphType subgraphType,
      FieldSetPath path,
      String type,
      boolean byKey,
      ExcludedKeys excluded,
      Set<Contexts.Read> known) {
    work.spend(1);
    if (path.isCast) {
      return cast(subgraphType, path, excluded, known);
    }
    if (path.name.equals(Names.TYPENAME)) {
      return subgraphType.isInterfaceObject ? Fetch.IMPOSSIBLE : Fetch.POSSIBLE;
    }
    boolean isInterface = subgraphType.type.kind == Kind.INTERFACE;
    SubgraphType narrowed = isInterface ? subgraphType.cast(type) : null;
    if (narrowed != null) {
      return fetch(narrowed, path, ExcludedKeys.NONE, known);
    }
    Field field = subgraphType.field(path.name);
    Fetch direct = Fetch.IMPOSSIBLE;
    // Labels are set by the client's query, so no field set can count on a labelled field.
    if (field != null && obstacle(subgraphType, field, byKey, known, Map.of()) == null) {
      direct =
          path.next == null
              ? Fetch.POSSIBLE
              : fetch(
                  subgraphType.after(field),
                  path.next,
                  excluded,
                  knownBelow(subgraphType, type, known));
    }
    if (!isInterface || direct == Fetch.POSSIBLE) {
      return direct;
    }
    return forEach(
        subgraphType,
        subgraphType.view.possibleTypes(subgraphType.type),
        path,
        excluded.all() ? excluded : ExcludedKeys.NONE,
        known);
  }

  private Fetch cast(
      SubgraphType subgraphType,
      FieldSetPath cast,
      ExcludedKeys excluded,
      Set<Contexts.Read> known) {
    String type = subgraphType.type.name;
    if (cast.name.equals(type)) {
      return fetch(subgraphType, cast.next, excluded, known);
    }
    if (subgraphType.type.kind == Kind.OBJECT) {
      if (graph.isPossible(cast.name, type)) {
        return fetch(subgraphType, cast.next, excluded, known);
      }
      if (subgraphType.isInterfaceObject
          && subgraphType.isPlain()
          && graph.isPossible(type, cast.name)) {
        return canTellType(subgraphType)
            ? fetch(subgraphType, cast.next, excluded, known)
            : Fetch.IMPOSSIBLE;
      }
      return Fetch.NOTHING;
    }
    List<TypeDef> matching = new ArrayList<>();
    for (TypeDef possible : subgraphType.view.possibleTypes(subgraphType.type)) {
      if (possible.name.equals(cast.name) || graph.isPossible(cast.name, possible.name)) {
        matching.add(possible);
      }
    }
    return forEach(subgraphType, matching, cast.next, excluded, known);
  }

  private Fetch forEach(
      SubgraphType subgraphType,
      List<TypeDef> types,
      @Nullable FieldSetPath path,
      ExcludedKeys excluded,
      Set<Contexts.Read> known) {
    work.spend(types.size());
    Fetch all = Fetch.NOTHING;
    for (TypeDef type : types) {
      Fetch found = fetch(requireNonNull(subgraphType.cast(type.name)), path, excluded, known);
      if (found == Fetch.IMPOSSIBLE) {
        return found;
      }
      all = found == Fetch.POSSIBLE ? found : all;
    }
    return all;
  }
}
