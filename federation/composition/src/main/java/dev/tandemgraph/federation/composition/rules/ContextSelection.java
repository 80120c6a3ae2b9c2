package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.Selections;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import dev.tandemgraph.federation.language.syntax.SyntaxException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @fromContext} must select one value of its argument's type wherever the context is set.
 */
final class ContextSelection {
  private final Subgraph subgraph;
  private final Schema schema;
  private final TypeRef wanted;

  ContextSelection(Subgraph subgraph, TypeRef wanted) {
    this.subgraph = subgraph;
    this.schema = subgraph.schema;
    this.wanted = wanted;
  }

  /** The first thing wrong with the selection, as a clause; null if it is valid. */
  @Nullable String fault(String text, List<TypeDef> setters) {
    List<Selection> selections;
    try {
      selections = FieldSetParser.parse(text);
    } catch (SyntaxException malformed) {
      return malformed.reason();
    }
    if (Selection.anyMatch(
        selections, each -> each.alias() != null || !each.directives().isEmpty())) {
      return "it uses an alias or a directive";
    }
    if (selections.get(0).field() == null) {
      return inFragments(selections, setters);
    }
    if (selections.size() > 1) {
      return "it selects more than one field";
    }
    for (TypeDef setter : setters) {
      String fault = inValue(setter, selections);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  private @Nullable String inFragments(List<Selection> fragments, List<TypeDef> setters) {
    Set<TypeDef> conditions = new LinkedHashSet<>();
    for (Selection fragment : fragments) {
      TypeDef condition = schema.types.get(fragment.on());
      if (condition == null || condition.kind != Kind.OBJECT || !conditions.add(condition)) {
        return "each entry must be a fragment on an object type of its own";
      }
      String fault = inValue(condition, fragment.children());
      if (fault != null) {
        return fault;
      }
    }
    Set<TypeDef> unused = new LinkedHashSet<>(conditions);
    for (TypeDef setter : setters) {
      List<TypeDef> possible = schema.possibleTypes(setter);
      if (Collections.disjoint(conditions, possible)) {
        return "no fragment applies to " + setter + ", which sets the context";
      }
      possible.forEach(unused::remove);
    }
    return unused.isEmpty() ? null : unused.iterator().next() + " never sets the context";
  }

  private @Nullable String inValue(TypeDef type, List<Selection> selections) {
    String fault = Selections.fault(schema, type, selections);
    if (fault != null) {
      return fault;
    }
    TypeRef found = valueType(type, selections);
    if (found == null) {
      return "it must lead to one value of "
          + type
          + ", by fields alone and not through an @interfaceObject";
    }
    return schema.isSubtype(found, wanted)
        ? null
        : "it gives " + found + ", but the argument is " + wanted;
  }

  /** Nullable at every level, since the context may be absent. */
  private @Nullable TypeRef valueType(TypeDef type, List<Selection> selections) {
    TypeRef common = null;
    for (Selection selection : selections) {
      Field field = selection.fieldIn(type);
      if (field == null || subgraph.isInterfaceObject(type)) {
        return null;
      }
      TypeRef found =
          selection.children().isEmpty()
              ? TypeRef.named(field.type.name())
              : valueType(schema.typeOf(field), selection.children());
      for (TypeRef item = field.type.item(); found != null && item != null; item = item.item()) {
        found = found.list();
      }
      if (found == null || (common != null && !common.equals(found))) {
        return null;
      }
      common = found;
    }
    return common;
  }
}
