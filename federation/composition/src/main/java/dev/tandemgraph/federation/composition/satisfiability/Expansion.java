package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every step that a query can take from a state, and where each leaves a router. */
final class Expansion {
  /** The states not yet taken up, in the API's order. */
  final Deque<State> next = new ArrayDeque<>();

  /** The steps that the options cannot take; with a subgraph, those after its mutation cannot. */
  private record Gap(Trace step, @Nullable View mutatedIn) {}

  private final List<Gap> gaps = new ArrayList<>();
  private final Graph graph;
  private final Routes routes;
  private final Work work;
  private final Findings findings;
  private final State state;
  private final Map<String, Boolean> labels;

  Expansion(
      Graph graph,
      Routes routes,
      Work work,
      Findings findings,
      State state,
      Map<String, Boolean> labels) {
    this.graph = graph;
    this.routes = routes;
    this.work = work;
    this.findings = findings;
    this.state = state;
    this.labels = labels;
  }

  void fill(Collection<Option> options) {
    if (state.type().kind == Kind.OBJECT) {
      takeFields(options);
    } else {
      for (TypeDef type : typesThatCanOccur()) {
        takeCast(type, options);
      }
    }
  }

  /** Reports the gaps for a state that shares this expansion, but for those it fills itself. */
  void reportGaps(State sharer, List<Option> leafOptions) {
    for (Gap gap : gaps) {
      work.spend(1);
      if (!(gap.step.step instanceof Field field
          && anyResolves(leafOptions, field, gap.step.labels))) {
        findings.add(
            new Failure(
                sharer, new Trace(sharer.trace(), gap.step.step, gap.step.labels), gap.mutatedIn));
      }
    }
  }

  private void takeFields(Collection<Option> options) {
    Map<String, List<Option>> offers = new HashMap<>();
    for (Option option : options) {
      Place narrowed =
          option.place().type.kind == Kind.OBJECT ? null : option.place().cast(state.type().name);
      Option ready = narrowed == null ? option : new Option(narrowed, option.history(), false);
      work.spend(1 + ready.place().type.fields.size());
      for (String name : ready.place().type.fields.keySet()) {
        Multimaps.add(offers, name, ready);
      }
    }
    work.spend(state.type().fields.size());
    for (Field field : state.type().fields.values()) {
      List<Option> offering = offers.getOrDefault(field.name, List.of());
      String label = graph.label(field);
      if (label == null || labels.containsKey(label)) {
        takeField(field, labels, offering);
      } else {
        takeField(field, labelsWith(label, true), offering);
        takeField(field, labelsWith(label, false), offering);
      }
    }
  }

  private Map<String, Boolean> labelsWith(String label, boolean value) {
    work.spend(labels.size());
    Map<String, Boolean> more = new HashMap<>(labels);
    more.put(label, value);
    return more;
  }

  private void takeField(Field field, Map<String, Boolean> chosen, List<Option> offering) {
    TypeDef target = graph.api.typeOf(field);
    boolean isLeaf = !target.kind.isComposite();
    if (isLeaf && state.mutation() == null && anyResolves(offering, field, chosen)) {
      return;
    }
    boolean isMutation =
        state.trace().parent == null
            && state.type().name.equals(graph.api.roots.get(Root.MUTATION));
    Set<Option> after = new LinkedHashSet<>();
    for (Option option : offering) {
      Field own = resolved(option, field, chosen);
      if (own != null) {
        Place place = option.place();
        History history =
            new History(
                routes.knownBelow(place, state.type().name, option.history().known()),
                option.history().mutatedIn());
        after.add(isLeaf ? option : new Option(place.after(own), history, false));
      }
    }
    Trace step = new Trace(state.trace(), field, chosen);
    if (isServed(step, after) && !isLeaf) {
      State reached =
          isMutation && after.size() > 1
              ? splitByMutation(step, target, field, after)
              : new State(state, step, target, after, state.mutation());
      if (RuntimeTypes.check(graph, routes, field, reached, findings)) {
        next.add(reached);
      }
    }
  }

  private State splitByMutation(Trace step, TypeDef target, Field mutation, Set<Option> options) {
    List<Option> split = new ArrayList<>();
    for (Option option : options) {
      split.add(
          new Option(
              option.place(), new History(option.history().known(), option.place().view), false));
      findings.addCandidate(mutation, option.place().view);
    }
    return new State(state, step, target, split, mutation);
  }

  private boolean anyResolves(List<Option> options, Field field, Map<String, Boolean> chosen) {
    for (Option option : options) {
      if (resolved(option, field, chosen) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Field resolved(Option option, Field field, Map<String, Boolean> chosen) {
    Field own = option.place().field(field.name);
    return own != null
            && routes.obstacle(
                    option.place(), own, option.byKey(), option.history().known(), chosen)
                == null
        ? own
        : null;
  }

  /** Subgraphs that share a field return the same value, so its type is one they all know. */
  private List<TypeDef> typesThatCanOccur() {
    Set<String> common = null;
    for (Option option : state.options()) {
      // The reference lets an object type narrow a union, but not an interface.
      if (option.place().type.kind.isAbstract() || state.type().kind == Kind.UNION) {
        Set<String> names = RuntimeTypes.of(option.place());
        work.spend(names.size());
        if (common != null) {
          names.retainAll(common);
        }
        common = names;
      }
    }
    if (common == null) {
      return graph.api.possibleTypes(state.type());
    }
    Map<String, Integer> ranks = graph.ranks(state.type());
    Map<Integer, TypeDef> ordered = new TreeMap<>();
    for (String name : common) {
      Integer rank = ranks.get(name);
      if (rank != null) {
        ordered.put(rank, requireNonNull(graph.api.type(name)));
      }
    }
    return new ArrayList<>(ordered.values());
  }

  private void takeCast(TypeDef type, Collection<Option> options) {
    work.spend(options.size());
    Set<Option> after = new LinkedHashSet<>();
    for (Option option : options) {
      Place place = option.place();
      boolean stays =
          place.isInterfaceObject
              ? graph.isPossible(place.type.name, type.name) && routes.canTellType(place)
              : place.type.name.equals(type.name);
      Place narrowed = stays ? place : place.cast(type.name);
      if (narrowed != null) {
        after.add(new Option(narrowed, option.history(), false));
      }
    }
    Trace step = new Trace(state.trace(), type, labels);
    if (isServed(step, after)) {
      next.add(new State(state, step, type, after, state.mutation()));
    }
  }

  /** Notes a gap for each part of the state that the step leaves without an option. */
  private boolean isServed(Trace step, Set<Option> after) {
    if (state.mutation() != null) {
      Set<@Nullable View> seen = new HashSet<>();
      for (Option option : after) {
        seen.add(option.history().mutatedIn());
      }
      for (Option option : state.options()) {
        if (seen.add(option.history().mutatedIn())) {
          gaps.add(new Gap(step, option.history().mutatedIn()));
        }
      }
    } else if (after.isEmpty()) {
      gaps.add(new Gap(step, null));
    }
    return !after.isEmpty();
  }
}
