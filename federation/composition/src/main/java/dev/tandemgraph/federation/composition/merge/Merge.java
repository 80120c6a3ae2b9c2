package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the steps of one merge share. Lists of sources are always in order of subgraph name. */
final class Merge {
  final List<Subgraph> subgraphs;
  final Problems problems;
  final Schema supergraph = new Schema(Position.NOWHERE);
  final JoinSpec join;

  /** A contract needs {@code @inaccessible} even if no subgraph applies it. */
  boolean hasContract;

  /** For each merged type, the subgraphs' definitions of it. */
  final Map<String, List<TypeDef>> sources = new LinkedHashMap<>();

  /** For each interface, the {@code @interfaceObject} types that stand for it. */
  final Map<String, List<TypeDef>> interfaceObjects = new HashMap<>();

  /** The subgraph fields that take part in an {@code @override}. */
  final Map<Field, OverrideRole> overrideRoles = new HashMap<>();

  /** The names of the Federation directives that reach the supergraph. */
  final Map<String, FedDirective> carried = new LinkedHashMap<>();

  /** For each subgraph, the directives it names in {@code @composeDirective}. */
  final Map<String, Set<String>> composed = new HashMap<>();

  /** For each enum, one place where it is taken in and one where it is returned. */
  final Map<String, Field> enumInputs = new HashMap<>();

  final Map<String, Field> enumOutputs = new HashMap<>();
  private final Map<String, Subgraph> byName = new HashMap<>();

  Merge(List<Subgraph> subgraphs, Problems problems) {
    this.subgraphs = subgraphs;
    this.problems = problems;
    this.join = new JoinSpec(subgraphs, problems);
    for (Subgraph subgraph : subgraphs) {
      byName.put(subgraph.name, subgraph);
    }
  }

  @Nullable Subgraph subgraph(String name) {
    return byName.get(name);
  }

  /** The subgraph that an element was written in. */
  Subgraph owner(Element source) {
    return requireNonNull(byName.get(source.at.source()));
  }

  boolean isExternal(Field source) {
    return owner(source).isExternal(source);
  }

  List<TypeDef> sourcesOf(TypeDef merged) {
    return sources.getOrDefault(merged.name, List.of());
  }

  @Nullable String nameOf(FedDirective directive) {
    for (Map.Entry<String, FedDirective> entry : carried.entrySet()) {
      if (entry.getValue() == directive) {
        return entry.getKey();
      }
    }
    return null;
  }

  boolean isInaccessible(Element merged) {
    return !merged.directives.isEmpty() && merged.has(nameOf(FedDirective.INACCESSIBLE));
  }

  /** The {@code @interfaceObject} fields that give a type a field without naming the type. */
  List<Field> abstractedFields(TypeDef merged, String field) {
    if (interfaceObjects.isEmpty()) {
      return List.of();
    }
    List<Field> found = new ArrayList<>();
    for (String implemented : merged.interfaces) {
      for (TypeDef standIn : interfaceObjects.getOrDefault(implemented, List.of())) {
        Field candidate = standIn.fields.get(field);
        if (candidate != null && !owner(standIn).schema.types.containsKey(merged.name)) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  /** Groups the members of several definitions by name, in order of first appearance. */
  static <P, M> Map<String, List<M>> group(List<P> parents, Function<P, Map<String, M>> members) {
    Map<String, List<M>> groups = new LinkedHashMap<>();
    for (P parent : parents) {
      for (Map.Entry<String, M> member : members.apply(parent).entrySet()) {
        Multimaps.add(groups, member.getKey(), member.getValue());
      }
    }
    return groups;
  }

  /** The parents, one per subgraph, in whose subgraph none of the members is. */
  static <P extends Element> List<P> lacking(List<P> parents, List<? extends Element> members) {
    Set<String> having = new HashSet<>();
    for (Element member : members) {
      having.add(member.at.source());
    }
    List<P> lacking = new ArrayList<>();
    for (P parent : parents) {
      if (!having.contains(parent.at.source())) {
        lacking.add(parent);
      }
    }
    return lacking;
  }

  /** Reports a member that only some definitions of its parent have. */
  void reportPartial(
      Code code,
      List<? extends Element> members,
      List<? extends Element> parents,
      String consequence) {
    List<? extends Element> lacking = lacking(parents, members);
    problems.add(
        code,
        members.get(0)
            + " is in "
            + Phrases.subgraphsOf(members)
            + " but not in "
            + Phrases.subgraphsOf(lacking)
            + consequence
            + ".",
        members.get(0).at,
        lacking.get(0).at);
  }
}
