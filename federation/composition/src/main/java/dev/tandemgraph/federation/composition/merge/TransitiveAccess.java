package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.subgraph.ContextRead;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field must be as well guarded as the data it reads, or it would leak that data. */
final class TransitiveAccess {
  private final Merge merge;
  private final Field reader;
  private final Applied read;

  private TransitiveAccess(Merge merge, Field reader, Applied read) {
    this.merge = merge;
    this.reader = reader;
    this.read = read;
  }

  static void check(Merge merge) {
    if (Collections.disjoint(merge.carried.values(), FedDirective.ACCESS_CONTROL)) {
      return;
    }
    for (Subgraph subgraph : merge.subgraphs) {
      for (Element carrier : subgraph.usage().elementsWith(FedDirective.REQUIRES)) {
        checkRequires(merge, subgraph, (Field) carrier);
      }
      for (Element carrier : subgraph.usage().elementsWith(FedDirective.FROM_CONTEXT)) {
        checkContext(merge, subgraph, (Field) carrier);
      }
    }
  }

  private static void checkRequires(Merge merge, Subgraph subgraph, Field source) {
    Field reader = merge.supergraph.field(source.parent.name, source.name);
    Applied requires = requireNonNull(subgraph.first(source, FedDirective.REQUIRES));
    if (reader != null) {
      new TransitiveAccess(merge, reader, requires)
          .check((TypeDef) reader.parent, subgraph.usage().fieldSet(requires));
    }
  }

  private static void checkContext(Merge merge, Subgraph subgraph, Field argument) {
    Field source = (Field) argument.parent;
    Field reader = merge.supergraph.field(source.parent.name, source.name);
    ContextRead read = ContextRead.of(subgraph, argument);
    if (reader == null || read == null) {
      return;
    }
    var rule =
        new TransitiveAccess(
            merge, reader, requireNonNull(subgraph.first(argument, FedDirective.FROM_CONTEXT)));
    for (TypeDef setter : subgraph.usage().contextSetters(read.context())) {
      TypeDef merged = merge.supergraph.type(setter.name);
      if (merged != null && rule.mayRead(merged)) {
        rule.check(merged, FieldSetParser.parseOrEmpty(read.selection()));
      }
    }
  }

  private void check(TypeDef type, List<Selection> selections) {
    for (Selection selection : selections) {
      Field field = selection.fieldIn(type);
      if (field != null || selection.field() == null) {
        TypeDef inner = selection.innerType(type, merge.supergraph);
        if ((field == null || mayRead(field)) && mayRead(inner)) {
          check(inner, selection.children());
        }
      }
    }
  }

  private boolean mayRead(Element data) {
    try {
      return demandsAllOf(data);
    } catch (Requirement.TooComplexException e) {
      e.report(reader, merge.problems);
      return false;
    }
  }

  private boolean demandsAllOf(Element data) {
    for (FedDirective role : FedDirective.ACCESS_CONTROL) {
      String name = merge.nameOf(role);
      if (data.has(name)
          && !requirement(name, reader, reader.parent).implies(requirement(name, data))) {
        merge.problems.add(
            Code.MISSING_TRANSITIVE_AUTH_REQUIREMENTS,
            "%s reads %s through @%s, but does not demand its @%s."
                .formatted(reader, data, read.name(), name),
            read.at(),
            requireNonNull(data.first(name)).at());
        return false;
      }
    }
    return true;
  }

  /** {@code @authenticated} has no argument, and counts as one scope of its own. */
  private static Requirement requirement(@Nullable String directive, Element... elements) {
    List<Value> values = new ArrayList<>();
    for (Element element : elements) {
      for (Applied applied : element.all(directive)) {
        values.addAll(
            applied.arguments().isEmpty() ? List.of(Value.TRUE) : applied.arguments().values());
      }
    }
    return Requirement.allOf(values);
  }
}
