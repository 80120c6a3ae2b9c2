package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.operation.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The start of one path from the top of a field set to a leaf. A field set can be fetched when each
 * of its paths can, wherever the others go.
 */
final class FieldSetPath {
  static final FieldSetPath TYPENAME = new FieldSetPath(Names.TYPENAME, false, null, null);

  /** A field's name, or the type condition of a cast. */
  final String name;

  final boolean isCast;

  /** The type condition that this step stands directly under. */
  final @Nullable String under;

  final @Nullable FieldSetPath next;

  private FieldSetPath(
      String name, boolean isCast, @Nullable String under, @Nullable FieldSetPath next) {
    this.name = name;
    this.isCast = isCast;
    this.under = under;
    this.next = next;
  }

  static List<FieldSetPath> pathsOf(List<Selection> selections) {
    return pathsOf(selections, null);
  }

  private static List<FieldSetPath> pathsOf(List<Selection> selections, @Nullable String under) {
    List<FieldSetPath> paths = new ArrayList<>(selections.size());
    for (Selection selection : selections) {
      Cancellation.check();
      String field = selection.field();
      String name = field != null ? field : selection.on();
      if (name == null) {
        paths.addAll(pathsOf(selection.children(), under));
      } else if (selection.children().isEmpty()) {
        paths.add(new FieldSetPath(name, false, under, null));
      } else {
        for (FieldSetPath rest : pathsOf(selection.children(), selection.on())) {
          paths.add(new FieldSetPath(name, field == null, under, rest));
        }
      }
    }
    return paths;
  }

  /** The path as a field set. */
  @Override
  public String toString() {
    return (isCast ? "... on " : "") + name + (next == null ? "" : " { " + next + " }");
  }
}
