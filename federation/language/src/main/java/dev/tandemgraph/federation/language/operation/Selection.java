package dev.tandemgraph.federation.language.operation;

import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One entry of a selection set or a field set. */
public sealed interface Selection {

  List<Applied> directives();

  List<Selection> children();

  /** A selected field. */
  record OfField(
      String name,
      @Nullable String alias,
      Map<String, Value> arguments,
      List<Applied> directives,
      List<Selection> children)
      implements Selection {
    public String responseKey() {
      return alias == null ? name : alias;
    }
  }

  /** An inline fragment, or the body of a named one. */
  record Fragment(@Nullable String on, List<Applied> directives, List<Selection> children)
      implements Selection {

    /** Stands for two fragments that were given the same name, so that no use is overlooked. */
    public static Fragment allOf(Fragment first, Fragment second) {
      if (first.equals(second) || first.children.contains(second)) {
        return first;
      }
      var bodies = new ArrayList<Selection>(first.on == null ? first.children : List.of(first));
      bodies.add(second);
      return new Fragment(null, List.of(), bodies);
    }
  }

  /** A spread of a named fragment, which a field set cannot hold. */
  record Spread(String name, List<Applied> directives) implements Selection {
    @Override
    public List<Selection> children() {
      return List.of();
    }
  }

  /** The field's name, if this selects one. */
  default @Nullable String field() {
    return this instanceof OfField selected ? selected.name() : null;
  }

  default @Nullable String alias() {
    return null;
  }

  /** A fragment's type condition, if it has one. */
  default @Nullable String on() {
    return null;
  }

  default Map<String, Value> arguments() {
    return Map.of();
  }

  /** This field or inline fragment with other children. */
  default Selection withChildren(List<Selection> children) {
    return this instanceof OfField selected
        ? new OfField(selected.name(), alias(), arguments(), directives(), children)
        : new Fragment(on(), directives(), children);
  }

  /** The selected field; null for a fragment, or if the type has no such field. */
  default @Nullable Field fieldIn(TypeDef parent) {
    return this instanceof OfField selected ? parent.selectable(selected.name()) : null;
  }

  /** The type that the children of a valid selection are selected on. */
  default TypeDef innerType(TypeDef parent, Schema schema) {
    Field selected = fieldIn(parent);
    if (selected != null) {
      return schema.typeOf(selected);
    }
    String on = on();
    TypeDef condition = on == null ? null : schema.type(on);
    return condition == null ? parent : condition;
  }

  /** Whether a selection at any depth passes the test. */
  static boolean anyMatch(List<Selection> selections, Predicate<Selection> test) {
    for (Selection selection : selections) {
      if (test.test(selection) || anyMatch(selection.children(), test)) {
        return true;
      }
    }
    return false;
  }

  /** The selections as the text of a field set. */
  static String print(List<Selection> selections) {
    StringBuilder out = new StringBuilder();
    for (Selection selection : selections) {
      out.append(out.isEmpty() ? "" : " ");
      if (selection.field() != null) {
        out.append(selection.field());
      } else {
        out.append(selection.on() == null ? "..." : "... on " + selection.on());
      }
      ValuePrinter.print(out, selection.arguments());
      for (Applied applied : selection.directives()) {
        ValuePrinter.print(out.append(" @").append(applied.name()), applied.arguments());
      }
      if (!selection.children().isEmpty()) {
        out.append(" { ").append(print(selection.children())).append(" }");
      }
    }
    return out.toString();
  }
}
