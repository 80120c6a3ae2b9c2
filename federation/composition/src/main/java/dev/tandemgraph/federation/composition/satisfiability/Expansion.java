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
  private record UnservedStep(QueryPath step, @Nullable SubgraphView mutatedIn) {}

  private final List<UnservedStep> unservedSteps = new ArrayList<>();
  private final Graph graph;
  private final Routes routes;
  private final WorkLimit work;
  private final Findings findings;
  private final State state;
  private final Map<String, Boolean> labels;

  Expansion(
      Graph graph,
      Routes routes,
      WorkLimit work,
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

  /** Reports the unserved steps for a state that shares this expansion, unless it serves them. */
  void reportGaps(State sharer, List<Option> leafOptions) {
    for (UnservedStep unserved : unservedSteps) {
      work.spend(1);
      if (!(unserved.step.step instanceof Field field
          && anyResolves(leafOptions, field, unserved.step.labels))) {
        findings.add(
            new Failure(
                sharer,
                new QueryPath(sharer.queryPath(), unserved.step.step, unserved.step.labels),
                unserved.mutatedIn));
      }
    }
  }

  private void takeFields(Collection<Option> options) {
    Map<String, List<Option>> offers = new HashMap<>();
    for (Option option : options) {
      SubgraphType narrowed =
          option.subgraphType().type.kind == Kind.OBJECT
              ? null
              : option.subgraphType().cast(state.type().name);
      Option ready = narrowed == null ? option : new Option(narrowed, option.history(), false);
      work.spend(1 + ready.subgraphType().type.fields.size());
      for (String name : ready.subgraphType().type.fields.keySet()) {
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
        state.queryPath().parent == null
            && state.type().name.equals(graph.api.roots.get(Root.MUTATION));
    Set<Option> after = new LinkedHashSet<>();
    for (Option option : offering) {
      Field own = resolved(option, field, chosen);
      if (own != null) {
        SubgraphType subgraphType = option.subgraphType();
        History history =
            new History(
                routes.knownBelow(subgraphType, state.type().name, option.history().known()),
                option.history().mutatedIn());
        after.add(isLeaf ? option : new Option(subgraphType.after(own), history, false));
      }
    }
    QueryPath step = new QueryPath(state.queryPath(), field, chosen);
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

  private State splitByMutation(
      QueryPath step, TypeDef target, Field mutation, Set<Option> options) {
    List<Option> split = new ArrayList<>();
    for (Option option : options) {
      split.add(
          new Option(
              option.subgraphType(),
              new History(option.history().known(), option.subgraphType().view),
              false));
      findings.addCandidate(mutation, option.subgraphType().view);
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
    Field own = option.subgraphType().field(field.name);
    return own != null
            && routes.obstacle(
                    option.subgraphType(), own, option.byKey(), option.history().known(), chosen)
                == null
        ? own
        : null;
  }

  /** Subgraphs that share a field return the same value, so its type is one they all know. */
  private List<TypeDef> typesThatCanOccur() {
    Set<String> common = null;
    for (Option option : state.options()) {
      // The reference lets an object type narrow a union, but not an interface.
      if (option.subgraphType().type.kind.isAbstract() || state.type().kind == Kind.UNION) {
        Set<String> names = RuntimeTypes.of(option.subgraphType());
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
      SubgraphType subgraphType = option.subgraphType();
      boolean stays =
          subgraphType.isInterfaceObject
              ? graph.isPossible(subgraphType.type.name, type.name)
                  && routes.canTellType(subgraphType)
              : subgraphType.type.name.equals(type.name);
      SubgraphType narrowed = stays ? subgraphType : subgraphType.cast(type.name);
      if (narrowed != null) {
        after.add(new Option(narrowed, option.history(), false));
      }
    }
    QueryPath step = new QueryPath(state.queryPath(), type, labels);
    if (isServed(step, after)) {
      next.add(new State(state, step, type, after, state.mutation()));
    }
  }

  /** Notes the step as unserved for each part of the state that it leaves without an option. */
  private boolean isServed(QueryPath step, Set<Option> after) {
    if (state.mutation() != null) {
      Set<@Nullable SubgraphView> seen = new HashSet<>();
      for (Option option : after) {
        seen.add(option.history().mutatedIn());
      }
      for (Option option : state.options()) {
        if (seen.add(option.history().mutatedIn())) {
          unservedSteps.add(new UnservedStep(step, option.history().mutatedIn()));
        }
      }
    } else if (after.isEmpty()) {
      unservedSteps.add(new UnservedStep(step, null));
    }
    return !after.isEmpty();
  }
}
