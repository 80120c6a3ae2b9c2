package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Turns findings into diagnostics: one for all the failures that have the same reasons. */
final class Report {
  private static final int MAX_DIAGNOSTICS = 100;

  private final Graph graph;
  private final Routes routes;

  /** Failures on one type with the same reasons; the first serves as the example. */
  private record Group(
      Failure first, List<Reason> reasons, Set<String> steps, Set<String> subgraphs) {}

  Report(Graph graph, Routes routes) {
    this.graph = graph;
    this.routes = routes;
  }

  void write(Findings findings, Problems problems) {
    Map<String, Group> groups = new LinkedHashMap<>();
    boolean complete = !findings.isFull();
    for (Failure failure : findings.failures()) {
      if (groups.size() == MAX_DIAGNOSTICS) {
        complete = false;
        break;
      }
      List<Reason> reasons = Reasons.of(graph, routes, failure);
      Group group =
          groups.computeIfAbsent(
              failure.state().type() + lines(reasons),
              key -> new Group(failure, reasons, new LinkedHashSet<>(), new TreeSet<>()));
      group.steps.add(nameOfStep(failure));
      group.subgraphs.addAll(subgraphsOf(failure));
    }
    for (Group group : groups.values()) {
      String message =
          Phrases.list(group.steps)
              + " cannot be reached from "
              + Phrases.subgraphs(group.subgraphs)
              + "."
              + example(group.first, group.reasons);
      problems.add(
          Code.SATISFIABILITY_ERROR,
          message,
          group.reasons.get(0).advice(),
          locations(group.first, group.reasons));
    }
    if (!complete) {
      problems.add(
          Code.SATISFIABILITY_ERROR,
          "There may be more queries that cannot be served than those shown.",
          "Fix these, and compose again.",
          List.of());
    }
    for (Map.Entry<Field, Collection<Failure>> mutation : findings.failedMutations().entrySet()) {
      writeMutation(mutation.getKey(), mutation.getValue(), problems);
    }
    for (RuntimeTypes.Mismatch mismatch : findings.mismatches()) {
      writeMismatch(mismatch, problems);
    }
  }

  private void writeMutation(Field mutation, Collection<Failure> failures, Problems problems) {
    StringBuilder message =
        new StringBuilder(
            mutation
                + " must run only once, and none of the subgraphs that share it leads to all of its result.");
    List<Position> locations = new ArrayList<>();
    String advice = null;
    for (Failure failure : failures) {
      List<Reason> reasons = Reasons.of(graph, routes, failure);
      message
          .append("\nWhen it runs in ")
          .append(failure.mutatedIn())
          .append(", ")
          .append(nameOfStep(failure))
          .append(" cannot be reached.")
          .append(example(failure, reasons));
      locations.add(reasons.get(0).at());
      advice = advice == null ? reasons.get(0).advice() : advice;
    }
    problems.add(Code.SATISFIABILITY_ERROR, message.toString(), requireNonNull(advice), locations);
  }

  private void writeMismatch(RuntimeTypes.Mismatch mismatch, Problems problems) {
    Map<String, List<String>> subgraphsByTypes = new LinkedHashMap<>();
    List<TypeDef> definitions = new ArrayList<>();
    for (SubgraphType subgraphType : mismatch.subgraphTypes()) {
      Multimaps.add(
          subgraphsByTypes,
          Phrases.list(RuntimeTypes.of(subgraphType)),
          subgraphType.view.subgraph.name);
      definitions.add(subgraphType.type);
    }
    StringJoiner variants = new StringJoiner("; ");
    subgraphsByTypes.forEach(
        (types, subgraphs) -> variants.add(types + " in " + Phrases.subgraphs(subgraphs)));
    String message = "The shared field " + mismatch.field() + " can return " + variants + ".";
    if (mismatch.common().isEmpty()) {
      problems.add(
          Code.SHAREABLE_HAS_MISMATCHED_RUNTIME_TYPES,
          message
              + " No type of the API is common to all, so they cannot give the same answer to:\n  "
              + ExampleQuery.of(mismatch.state().queryPath(), graph.api),
          definitions);
    } else {
      problems.add(
          Code.INCONSISTENT_RUNTIME_TYPES_FOR_SHAREABLE_RETURN,
          message + " It must return only " + Phrases.list(mismatch.common()) + ".",
          definitions);
    }
  }

  private String example(Failure failure, List<Reason> reasons) {
    List<String> labels = new ArrayList<>();
    requireNonNull(failure.step().assumedLabels())
        .forEach((label, on) -> labels.add("\"" + label + "\" is " + (on ? "on" : "off")));
    String when = labels.isEmpty() ? "" : " while the override label " + Phrases.list(labels);
    return " This query cannot be served"
        + when
        + ":\n  "
        + ExampleQuery.of(failure.step(), graph.api)
        + lines(reasons);
  }

  private static String lines(List<Reason> reasons) {
    StringBuilder text = new StringBuilder();
    for (Reason reason : reasons) {
      text.append("\n- ").append(reason.text()).append('.');
    }
    return text.toString();
  }

  private static String nameOfStep(Failure failure) {
    Element step = failure.step().step;
    return step instanceof Field ? step.coordinate() : "Type " + step.name;
  }

  private static Set<String> subgraphsOf(Failure failure) {
    Set<String> names = new TreeSet<>();
    for (Option option : failure.options()) {
      names.add(option.subgraphType().view.subgraph.name);
    }
    return names;
  }

  /** What to change, where the query is stranded, and then the other subgraphs' reasons. */
  private static List<Position> locations(Failure failure, List<Reason> reasons) {
    Set<Position> locations = new LinkedHashSet<>();
    locations.add(reasons.get(0).at());
    locations.add(failure.options().get(0).subgraphType().type.at);
    for (Reason reason : reasons) {
      locations.add(reason.at());
    }
    return List.copyOf(locations);
  }
}
