package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out why each subgraph that has a field fails to serve it. */
final class Reasons {
  private static final int MAX_SUBGRAPHS = 5;

  private final Graph graph;
  private final Routes routes;
  private final Failure failure;
  private final List<Option> options;
  private final String type;

  private Reasons(Graph graph, Routes routes, Failure failure) {
    this.graph = graph;
    this.routes = routes;
    this.failure = failure;
    this.options = failure.options();
    this.type = failure.state().type().name;
  }

  /** At least one reason, the most useful first. */
  static List<Reason> of(Graph graph, Routes routes, Failure failure) {
    Reasons reasons = new Reasons(graph, routes, failure);
    return failure.step().step instanceof Field field
        ? reasons.forField(field)
        : List.of(reasons.forCast());
  }

  private Reason forCast() {
    SubgraphType subgraphType = options.get(0).subgraphType();
    if (!subgraphType.isInterfaceObject) {
      return new Reason(
          subgraphType.view + " returns " + subgraphType.type + " there, not " + type,
          "Give the field the same type in each subgraph.",
          subgraphType.type.at,
          true);
    }
    String text =
        subgraphType.view
            + " has "
            + subgraphType.type
            + " as an @interfaceObject, so it does not know the type of a value, and ";
    return subgraphType.isPlain()
        ? new Reason(
            text + "no key leads to a subgraph that does",
            "Give interface "
                + subgraphType.type
                + " a resolvable @key that "
                + subgraphType.view
                + " can supply.",
            subgraphType.type.at,
            true)
        : new Reason(
            text + "cannot ask for it under a @provides",
            "Remove the @provides from the field that returns " + subgraphType.type + ".",
            subgraphType.type.at,
            true);
  }

  private List<Reason> forField(Field field) {
    List<SubgraphType> owners = new ArrayList<>(graph.definitions(type));
    for (String implemented : graph.interfacesOfObject(type)) {
      owners.addAll(
          graph.definitions(implemented).stream()
              .filter(subgraphType -> subgraphType.isInterfaceObject)
              .toList());
    }
    List<Reason> fixable = new ArrayList<>();
    List<Reason> others = new ArrayList<>();
    for (SubgraphType owner : owners) {
      Field own = owner.type.fields.get(field.name);
      Reason reason = own == null || fixable.size() >= MAX_SUBGRAPHS ? null : forOwner(owner, own);
      if (reason != null) {
        (reason.fixable() ? fixable : others).add(reason);
      }
    }
    fixable.addAll(others);
    if (fixable.isEmpty()) {
      fixable.add(
          new Reason(
              "no subgraph resolves it",
              "Remove @external from the field in one subgraph.",
              field.at,
              true));
    }
    return fixable.subList(0, Math.min(MAX_SUBGRAPHS, fixable.size()));
  }

  private @Nullable Reason forOwner(SubgraphType owner, Field field) {
    SubgraphView view = owner.view;
    Option arrival = arrivalIn(view);
    if (!view.resolves(field)) {
      String how =
          view.subgraph.isExternal(field)
              ? " marks it @external"
              : view.isOverridden(field)
                  ? " has lost it to an @override"
                  : " has lost every field of " + field.type.name() + " to an @override";
      return arrival == null
          ? null
          : new Reason(view + how, "Resolve the field in " + view + ".", field.at, false);
    }
    if (arrival == null) {
      return view.isEnabled(field, failure.step().labels) ? forUnreached(owner, field) : null;
    }
    Obstacle obstacle =
        routes.obstacle(
            owner, field, arrival.byKey(), arrival.history().known(), failure.step().labels);
    return obstacle == null
        ? forUnreached(owner, field)
        : forObstacle(obstacle, owner, field, arrival);
  }

  private @Nullable Option arrivalIn(SubgraphView view) {
    for (Option option : options) {
      if (option.subgraphType().view.equals(view)) {
        return option;
      }
      for (SubgraphType subgraphType : routes.reach(option.subgraphType()).subgraphTypes) {
        if (subgraphType.view.equals(view)) {
          return new Option(subgraphType, option.history(), true);
        }
      }
    }
    return null;
  }

  private Reason forObstacle(Obstacle obstacle, SubgraphType owner, Field field, Option arrival) {
    SubgraphView view = owner.view;
    return switch (obstacle) {
      case OTHER_LABEL_VALUE ->
          new Reason(
              view
                  + " resolves it only while the label \""
                  + view.label(field)
                  + "\" is "
                  + (view.subgraph.has(field, FedDirective.OVERRIDE) ? "on" : "off"),
              "Make the field reachable on both sides of the @override.",
              field.at,
              false);
      case NO_KEY_TO_RETURN ->
          new Reason(
              view
                  + " needs other subgraphs' data for it, and has no key of its own to come back by",
              "Give " + owner.type + " in " + view + " a @key whose fields it resolves itself.",
              field.at,
              true);
      case REQUIRED_FIELDS_MISSING -> {
        List<FieldSetPath> missing =
            routes.missing(owner, view.paths(field, FedDirective.REQUIRES));
        yield new Reason(
            view + " @requires " + quoted(missing) + " for it, which cannot be fetched from there",
            "Let a @key lead from "
                + view
                + " to a subgraph that resolves "
                + quoted(missing)
                + " without an override label, and without requiring this field in turn.",
            field.at,
            true);
      }
      case CONTEXT_NOT_SET -> {
        Contexts.Read read =
            graph.contexts.readBy(field).stream()
                .filter(each -> !arrival.history().known().contains(each))
                .findFirst()
                .orElseThrow();
        String context = "\"" + read.source.context() + "\"";
        yield new Reason(
            view
                + " reads the context "
                + context
                + " for it, which no earlier step of this query supplies",
            "Put @context(name: "
                + context
                + ") on a type along every path to the field, and make the selected fields reachable there.",
            read.reader.at,
            true);
      }
    };
  }

  private Reason forUnreached(SubgraphType owner, Field field) {
    SubgraphView view = owner.view;
    SubgraphType start = options.get(0).subgraphType();
    String has = view + " resolves it, but ";
    String orResolve = ", or resolve the field in " + start.view + " too.";
    List<Applied> keys = view.subgraph.all(owner.type, FedDirective.KEY);
    if (keys.isEmpty()) {
      return new Reason(
          has + "has no @key on " + owner.type,
          "Give "
              + owner.type
              + " in "
              + view
              + " a @key whose fields "
              + start.view
              + " has"
              + orResolve,
          field.at,
          true);
    }
    List<String> faults = new ArrayList<>();
    List<FieldSetPath> fewest = List.of();
    for (Applied key : keys) {
      List<FieldSetPath> missing =
          key.isFalse("resolvable") ? List.of() : routes.missing(start, view.paths(key));
      if (!missing.isEmpty()) {
        faults.add(
            "its @key(fields: \""
                + Selection.print(view.subgraph.usage().fieldSet(key))
                + "\") needs "
                + quoted(missing));
        fewest = fewest.isEmpty() || missing.size() < fewest.size() ? missing : fewest;
      }
    }
    if (!faults.isEmpty()) {
      return new Reason(
          has + Phrases.list(faults) + ", which cannot be fetched first",
          "Resolve "
              + quoted(fewest)
              + " in "
              + start.view
              + ", or give "
              + owner.type
              + " in "
              + view
              + " a @key that "
              + start.view
              + " can supply.",
          keys.get(0).at(),
          true);
    }
    return view.subgraph.hasResolvableKey(owner.type)
        ? new Reason(
            has + "none of its keys on " + owner.type + " can be used from there",
            "Give "
                + start.type
                + " in "
                + start.view
                + " the same @key as "
                + owner.type
                + " in "
                + view
                + orResolve,
            keys.get(0).at(),
            true)
        : new Reason(
            has + "its keys on " + owner.type + " all have resolvable: false",
            "Make a @key of " + owner.type + " in " + view + " resolvable" + orResolve,
            keys.get(0).at(),
            true);
  }

  private static String quoted(List<FieldSetPath> paths) {
    return "\"" + Key.standardText(paths) + "\"";
  }
}
