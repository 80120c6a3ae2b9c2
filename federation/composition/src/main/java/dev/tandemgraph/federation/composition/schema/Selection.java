package dev.tandemgraph.federation.composition.schema;

import dev.tandemgraph.federation.composition.problem.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a field set: a field, or an inline fragment.
 *
 * @param field the field's name, or null for a fragment
 * @param on a fragment's type condition, if it has one
 */
public record Selection(
    @Nullable String field,
    @Nullable String alias,
    @Nullable String on,
    Map<String, Value> arguments,
    List<Applied> directives,
    List<Selection> children) {

  public static final String TYPENAME = "__typename";

  public Selection withChildren(List<Selection> newChildren) {
    return new Selection(field, alias, on, arguments, directives, newChildren);
  }

  /** The selected field; null for a fragment, or if the type has no such field. */
  public @Nullable Field fieldIn(TypeDef parent) {
    return field == null ? null : parent.selectable(field);
  }

  /** The type that the children of a valid selection are selected on. */
  public TypeDef innerType(TypeDef parent, Schema schema) {
    Field selected = fieldIn(parent);
    if (selected != null) {
      return schema.typeOf(selected);
    }
    TypeDef condition = on == null ? null : schema.type(on);
    return condition == null ? parent : condition;
  }

  /** Federation reads a fragment on a type that the subgraph lacks as one without a condition. */
  public static List<Selection> withoutUnknownConditions(
      List<Selection> selections, Schema schema) {
    List<Selection> known = new ArrayList<>(selections.size());
    for (Selection each : selections) {
      Cancellation.check();
      String on = each.on == null || schema.type(each.on) == null ? null : each.on;
      known.add(
          each.children.isEmpty()
              ? each
              : new Selection(
                  each.field,
                  each.alias,
                  on,
                  each.arguments,
                  each.directives,
                  withoutUnknownConditions(each.children, schema)));
    }
    return known;
  }

  /** Whether a selection at any depth passes the test. */
  public static boolean anyMatch(List<Selection> selections, Predicate<Selection> test) {
    for (Selection selection : selections) {
      if (test.test(selection) || anyMatch(selection.children, test)) {
        return true;
      }
    }
    return false;
  }

  /** The selections as the text of a field set. */
  public static String print(List<Selection> selections) {
    StringBuilder out = new StringBuilder();
    for (Selection selection : selections) {
      out.append(out.isEmpty() ? "" : " ");
      if (selection.field != null) {
        out.append(selection.field);
      } else {
        out.append(selection.on == null ? "..." : "... on " + selection.on);
      }
      ValuePrinter.UNTYPED.arguments(out, selection.arguments, Map.of());
      for (Applied applied : selection.directives) {
        ValuePrinter.UNTYPED.arguments(
            out.append(" @").append(applied.name()), applied.arguments(), Map.of());
      }
      if (!selection.children.isEmpty()) {
        out.append(" { ").append(print(selection.children)).append(" }");
      }
    }
    return out.toString();
  }
}
