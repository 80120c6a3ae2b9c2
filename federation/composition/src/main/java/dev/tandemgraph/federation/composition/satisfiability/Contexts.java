package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.subgraph.ContextRead;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code @fromContext} arguments, and the types whose {@code @context} feeds them. */
final class Contexts {
  private final Map<Field, List<Read>> byField = new HashMap<>();
  private final Map<String, List<Read>> bySetter = new HashMap<>();
  private final Schema supergraph;

  /** One argument that reads a context, or a type that sets one and so reads nothing of it. */
  static final class Read {
    final Element reader;
    final ContextRead source;
    private final Map<String, List<FieldSetPath>> paths = new HashMap<>();

    private Read(Element reader, ContextRead source) {
      this.reader = reader;
      this.source = source;
    }
  }

  Contexts(List<SubgraphView> views, Schema supergraph) {
    this.supergraph = supergraph;
    for (SubgraphView view : views) {
      // Paths that differ in the contexts they set are searched separately, read or not.
      for (Element type : view.subgraph.usage().elementsWith(FedDirective.CONTEXT)) {
        for (Applied context : view.subgraph.all(type, FedDirective.CONTEXT)) {
          addToSetters(
              view, new Read(type, new ContextRead(String.valueOf(context.text("name")), "")));
        }
      }
      for (Element element : view.subgraph.usage().elementsWith(FedDirective.FROM_CONTEXT)) {
        ContextRead source = ContextRead.of(view.subgraph, element);
        if (source != null
            && element instanceof Field argument
            && argument.parent instanceof Field field) {
          Read read = new Read(argument, source);
          Multimaps.add(byField, field, read);
          addToSetters(view, read);
        }
      }
    }
  }

  private void addToSetters(SubgraphView view, Read read) {
    for (String setter : setters(view.subgraph, read.source.context())) {
      Multimaps.add(bySetter, setter, read);
    }
  }

  /** The types that carry the {@code @context}, with their implementations and members. */
  private Set<String> setters(Subgraph subgraph, String context) {
    Set<String> names = new HashSet<>();
    for (TypeDef setter : subgraph.usage().contextSetters(context)) {
      names.add(setter.name);
      if (setter.kind.isAbstract()) {
        for (TypeDef type : supergraph.types.values()) {
          if (supergraph.isSubtype(TypeRef.named(type.name), TypeRef.named(setter.name))) {
            names.add(type.name);
          }
        }
      }
    }
    return names;
  }

  List<Read> readBy(Field field) {
    return field.arguments.isEmpty() ? List.of() : byField.getOrDefault(field, List.of());
  }

  List<Read> setBy(String type) {
    return bySetter.getOrDefault(type, List.of());
  }

  /** What an argument takes from a value of a type that sets its context. */
  List<FieldSetPath> paths(Read read, String setter) {
    return read.paths.computeIfAbsent(
        setter,
        name ->
            FieldSetPath.pathsOf(
                read.source.selectionsFor(requireNonNull(supergraph.type(name)), supergraph)));
  }
}
