package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Creates the supergraph's types, with the subtyping that merging fields depends on. */
final class TypeOutline {
  private TypeOutline() {}

  /** Returns whether the outline is sound enough to fill in. */
  static boolean merge(Merge merge) {
    for (Subgraph subgraph : merge.subgraphs) {
      for (TypeDef type : subgraph.schema.types.values()) {
        if (subgraph.isComposed(type)) {
          Multimaps.add(merge.sources, type.name, type);
          if (subgraph.isInterfaceObject(type)) {
            Multimaps.add(merge.interfaceObjects, type.name, type);
          }
        }
      }
    }
    if (!subtypingSurvives(merge)) {
      return false;
    }
    for (List<TypeDef> sources : merge.sources.values()) {
      TypeDef merged =
          new TypeDef(kindOf(merge, sources.get(0)), sources.get(0).name, sources.get(0).at);
      checkKinds(merge, merged, sources);
      TypeDef own = merge.supergraph.types.putIfAbsent(merged.name, merged);
      if (own != null && own.kind == Kind.SCALAR && merged.kind == Kind.SCALAR) {
        merge.supergraph.add(merged);
      } else if (own != null) {
        merge.problems.add(
            Code.INVALID_GRAPHQL,
            "The supergraph needs the name " + merged + " for itself.",
            "Rename the type.",
            List.of(merged.at));
        sources.clear();
      }
      for (TypeDef source : sources) {
        merge.join.type(merged, source, merge.owner(source));
        inherit(merge, merged, source);
      }
    }
    merge.supergraph.indexImplementations();
    for (Subgraph subgraph : merge.subgraphs) {
      merge.supergraph.roots.putAll(subgraph.schema.roots);
    }
    return true;
  }

  /** A type takes the kind it first has, which must suit its implementations and unions. */
  private static boolean subtypingSurvives(Merge merge) {
    Set<String> broken = new TreeSet<>();
    for (List<TypeDef> sources : merge.sources.values()) {
      for (TypeDef source : sources) {
        addUnless(Kind.INTERFACE, source.interfaces, merge, broken);
        addUnless(Kind.OBJECT, source.members, merge, broken);
      }
    }
    for (String name : broken) {
      List<TypeDef> sources = requireNonNull(merge.sources.get(name));
      merge.problems.add(
          Code.INVALID_GRAPHQL,
          kinds(merge, sources) + " Its implementations or unions cannot be merged.",
          Code.TYPE_KIND_MISMATCH.advice,
          sources.stream().map(source -> source.at).toList());
    }
    return broken.isEmpty();
  }

  private static void addUnless(Kind kind, Set<String> names, Merge merge, Set<String> broken) {
    for (String name : names) {
      List<TypeDef> sources = merge.sources.get(name);
      if (sources != null && kindOf(merge, sources.get(0)) != kind) {
        broken.add(name);
      }
    }
  }

  private static String kinds(Merge merge, List<TypeDef> sources) {
    return sources.get(0)
        + " is "
        + Phrases.variants(
            sources,
            source ->
                merge.owner(source).isInterfaceObject(source)
                    ? "an @interfaceObject"
                    : source.kind.phrase)
        + ".";
  }

  private static Kind kindOf(Merge merge, TypeDef source) {
    return merge.owner(source).isInterfaceObject(source) ? Kind.INTERFACE : source.kind;
  }

  /** Drops the sources of another kind, so that the merge can go on and find more. */
  private static void checkKinds(Merge merge, TypeDef merged, List<TypeDef> sources) {
    List<TypeDef> others = new ArrayList<>();
    for (TypeDef source : sources) {
      if (kindOf(merge, source) != merged.kind) {
        others.add(source);
      }
    }
    if (!others.isEmpty()) {
      merge.problems.add(
          Code.TYPE_KIND_MISMATCH, kinds(merge, sources), others.get(0).at, merged.at);
      if (merged.kind == Kind.INPUT_OBJECT) {
        // Inputs merge by intersection, to which a type of another kind brings no field.
        sources.replaceAll(
            source ->
                source.kind == merged.kind
                    ? source
                    : new TypeDef(merged.kind, source.name, source.at));
      } else {
        sources.removeIf(source -> kindOf(merge, source) != merged.kind);
      }
    } else if (merge.interfaceObjects.getOrDefault(merged.name, List.of()).size()
        == sources.size()) {
      merge.problems.add(
          Code.INTERFACE_OBJECT_USAGE_ERROR,
          merged
              + " is an @interfaceObject in "
              + Phrases.subgraphsOf(sources)
              + " and an interface in none.",
          sources);
    }
  }

  private static void inherit(Merge merge, TypeDef merged, TypeDef source) {
    for (String implemented : source.interfaces) {
      merged.interfaces.add(implemented);
      merge
          .join
          .apply(merged, "join__implements", source)
          .put("interface", new Value.Text(implemented));
    }
    for (String member : source.members) {
      merged.members.add(member);
      merge.join.apply(merged, "join__unionMember", source).put("member", new Value.Text(member));
    }
  }
}
