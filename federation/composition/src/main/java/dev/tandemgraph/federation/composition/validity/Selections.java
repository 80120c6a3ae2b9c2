package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that selections are valid on a type. */
public final class Selections {
  private Selections() {}

  /** The first thing wrong with the selections, as a clause; null if they are valid. */
  public static @Nullable String fault(Schema schema, TypeDef type, List<Selection> selections) {
    for (Selection selection : selections) {
      String name = selection.field();
      String fault =
          name == null
              ? inFragment(schema, type, selection)
              : inField(schema, type, name, selection);
      if (fault != null) {
        return fault;
      }
      for (Applied applied : selection.directives()) {
        if (schema.directive(applied.name()) == null) {
          return "the directive @" + applied.name() + " is unknown";
        }
      }
    }
    return null;
  }

  private static @Nullable String inFragment(Schema schema, TypeDef type, Selection fragment) {

    TypeDef condition = fragment.innerType(type, schema);
    if (!condition.kind.isComposite()) {
      return condition + " is not an object type, interface or union";
    }
    return fault(schema, condition, fragment.children());
  }

  private static @Nullable String inField(
      Schema schema, TypeDef type, String name, Selection selection) {
    Field field = type.selectable(name);
    if (field == null) {
      return type + " has no field " + name;
    }
    String fault = Literals.faultInArguments(selection.arguments(), field, schema);
    if (fault != null) {
      return field + " " + fault;
    }
    TypeDef inner = schema.typeOf(field);
    if (inner.kind.isComposite() == selection.children().isEmpty()) {
      return field
          + " is "
          + field.type
          + (inner.kind.isComposite()
              ? ", whose fields must be selected"
              : ", which has no fields");
    }
    return fault(schema, inner, selection.children());
  }
}
