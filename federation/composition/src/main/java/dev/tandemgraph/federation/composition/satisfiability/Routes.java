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

/** Answers what a router can fetch from a place. */
final class Routes {
  /** In order of preference. */
  private enum Fetch {
    IMPOSSIBLE,
    /** The path has a type condition that no value meets. */
    NOTHING,
    POSSIBLE
  }

  private final Graph graph;
  private final Work work;
  private final Memo memo;
  private final Jumps jumps;

  Routes(Graph graph, Work work) {
    this.graph = graph;
    this.work = work;
    this.memo = new Memo(work);
    this.jumps = new Jumps(graph, this, work, memo);
  }

  Reach reach(Place start) {
    return jumps.from(start, Bans.NONE);
  }

  /**
   * What keeps a place from resolving a field that it offers; null if nothing does.
   *
   * @param byKey whether the router has just come here by a key
   * @param known the context arguments that the query's earlier steps can fill
   */
  @Nullable Obstacle obstacle(
      Place place,
      Field field,
      boolean byKey,
      Set<Contexts.Read> known,
      Map<String, Boolean> labels) {
    if (!place.view.isEnabled(field, labels)) {
      return Obstacle.OTHER_LABEL_VALUE;
    }
    List<Contexts.Read> reads = graph.contexts.readBy(field);
    if (!reads.isEmpty()) {
      if (!known.containsAll(reads)) {
        return Obstacle.CONTEXT_NOT_SET;
      }
      if (!place.view.hasOwnKey(place.type)) {
        return Obstacle.NO_KEY_TO_RETURN;
      }
    }
    List<Step> required = place.view.paths(field, FedDirective.REQUIRES);
    if (required.isEmpty()) {
      return null;
    }
    if (!missing(place, required).isEmpty()) {
      return Obstacle.REQUIRED_FIELDS_MISSING;
    }
    return byKey || place.view.hasOwnKey(place.type) ? null : Obstacle.NO_KEY_TO_RETURN;
  }

  /** The paths of a field set that cannot be fetched from a place. */
  List<Step> missing(Place place, List<Step> paths) {
    return missing(place, paths, Bans.NONE);
  }

  List<Step> missing(Place place, List<Step> paths, Bans bans) {
    List<Step> missing = new ArrayList<>();
    for (Step path : paths) {
      if (fetch(place, path, bans, Set.of()) != Fetch.POSSIBLE) {
        missing.add(path);
      }
    }
    return missing;
  }

  /** An interface object does not know its values' types, and has to ask another subgraph. */
  boolean canTellType(Place place) {
    return place.isPlain() && fetch(place, Step.TYPENAME, Bans.NONE, Set.of()) == Fetch.POSSIBLE;
  }

  /**
   * The context arguments that can be filled below a field of a type. The nearest setter counts.
   */
  Set<Contexts.Read> knownBelow(Place place, String type, Set<Contexts.Read> known) {
    List<Contexts.Read> reads = graph.contexts.setBy(type);
    if (reads.isEmpty()) {
      return known;
    }
    work.spend(reads.size() + known.size());
    Set<Contexts.Read> below = new HashSet<>(known);
    for (Contexts.Read read : reads) {
      if (missing(place, graph.contexts.paths(read, type)).isEmpty()) {
        below.add(read);
      } else {
        below.remove(read);
      }
    }
    return below;
  }

  /** Whether a path can be fetched with its first step taken at this very place. */
  boolean canStart(Place place, Step path, String type, Bans bans) {
    return start(place, path, type, false, bans, Set.of()) == Fetch.POSSIBLE;
  }

  private Fetch fetch(Place place, @Nullable Step path, Bans bans, Set<Contexts.Read> known) {
    if (path == null) {
      return Fetch.POSSIBLE;
    }
    return memo.answer(
        List.of(place, path, bans, known),
        Fetch.class,
        Fetch.IMPOSSIBLE,
        () -> startAnywhere(place, path, bans, known));
  }

  private Fetch startAnywhere(Place place, Step path, Bans bans, Set<Contexts.Read> known) {
    String type = place.isInterfaceObject && path.under != null ? path.under : place.type.name;
    Fetch best = start(place, path, type, false, bans, known);
    if (best == Fetch.POSSIBLE || path.isCast) {
      return best;
    }
    for (Place other : jumps.from(place, bans).places) {
      Fetch found = start(other, path, type, true, bans, known);
      if (found == Fetch.POSSIBLE) {
        return found;
      }
      best = found == Fetch.NOTHING ? found : best;
    }
    return best;
  }

  /** Takes the first step here, for a value that the query knows to be of some type. */
  private Fetch start(
      Place place, Step path, String type, boolean byKey, Bans bans, Set<Contexts.Read> known) {
    work.spend(1);
    if (path.isCast) {
      return cast(place, path, bans, known);
    }
    if (path.name.equals(Names.TYPENAME)) {
      return place.isInterfaceObject ? Fetch.IMPOSSIBLE : Fetch.POSSIBLE;
    }
    boolean isInterface = place.type.kind == Kind.INTERFACE;
    Place narrowed = isInterface ? place.cast(type) : null;
    if (narrowed != null) {
      return fetch(narrowed, path, Bans.NONE, known);
    }
    Field field = place.field(path.name);
    Fetch direct = Fetch.IMPOSSIBLE;
    // Labels are set by the client's query, so no field set can count on a labelled field.
    if (field != null && obstacle(place, field, byKey, known, Map.of()) == null) {
      direct =
          path.next == null
              ? Fetch.POSSIBLE
              : fetch(place.after(field), path.next, bans, knownBelow(place, type, known));
    }
    if (!isInterface || direct == Fetch.POSSIBLE) {
      return direct;
    }
    return forEach(
        place,
        place.view.possibleTypes(place.type),
        path,
        bans.everything() ? bans : Bans.NONE,
        known);
  }

  private Fetch cast(Place place, Step cast, Bans bans, Set<Contexts.Read> known) {
    String type = place.type.name;
    if (cast.name.equals(type)) {
      return fetch(place, cast.next, bans, known);
    }
    if (place.type.kind == Kind.OBJECT) {
      if (graph.isPossible(cast.name, type)) {
        return fetch(place, cast.next, bans, known);
      }
      if (place.isInterfaceObject && place.isPlain() && graph.isPossible(type, cast.name)) {
        return canTellType(place) ? fetch(place, cast.next, bans, known) : Fetch.IMPOSSIBLE;
      }
      return Fetch.NOTHING;
    }
    List<TypeDef> matching = new ArrayList<>();
    for (TypeDef possible : place.view.possibleTypes(place.type)) {
      if (possible.name.equals(cast.name) || graph.isPossible(cast.name, possible.name)) {
        matching.add(possible);
      }
    }
    return forEach(place, matching, cast.next, bans, known);
  }

  private Fetch forEach(
      Place place, List<TypeDef> types, @Nullable Step path, Bans bans, Set<Contexts.Read> known) {
    work.spend(types.size());
    Fetch all = Fetch.NOTHING;
    for (TypeDef type : types) {
      Fetch found = fetch(requireNonNull(place.cast(type.name)), path, bans, known);
      if (found == Fetch.IMPOSSIBLE) {
        return found;
      }
      all = found == Fetch.POSSIBLE ? found : all;
    }
    return all;
  }
}
