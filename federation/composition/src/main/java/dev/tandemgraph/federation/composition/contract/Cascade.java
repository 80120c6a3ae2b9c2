package dev.tandemgraph.federation.composition.contract;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Hides whatever can no longer stand, or be reached, without what is already hidden. */
final class Cascade {
  private final Visibility visibility;
  private final Schema schema;

  private Cascade(Visibility visibility) {
    this.visibility = visibility;
    this.schema = visibility.schema;
  }

  static void run(Visibility visibility) {
    Cascade cascade = new Cascade(visibility);
    // Interfaces come last: an implementation that is hidden anyway must not cost them a field.
    while (cascade.hideAll(cascade.unusable())
        || cascade.hideAll(cascade.unreachable())
        || cascade.hideAll(cascade.unimplemented())) {
      Cancellation.check();
    }
  }

  private boolean hideAll(List<Element> elements) {
    boolean changed = false;
    for (Element element : elements) {
      changed |= visibility.hide(element);
    }
    return changed;
  }

  private List<Element> unusable() {
    List<Element> found = new ArrayList<>();
    for (Element element : visibility.visible()) {
      if (element instanceof TypeDef type && isEmpty(type)) {
        found.add(type);
      } else if (element instanceof Field field && !visibility.isVisible(schema.typeOf(field))) {
        // A directive cannot be hidden; the rules report its required argument instead.
        boolean isNeeded =
            !field.isOutput() && field.isRequired() && !(field.parent instanceof DirectiveDef);
        found.add(isNeeded ? field.parent : field);
      }
    }
    return found;
  }

  private boolean isEmpty(TypeDef type) {
    return switch (type.kind) {
      case SCALAR -> false;
      case ENUM -> !visibility.anyVisible(type.values.values());
      case UNION -> !visibility.anyVisible(schema.possibleTypes(type));
      case OBJECT, INTERFACE, INPUT_OBJECT -> !visibility.anyVisible(type.fields.values());
    };
  }

  private List<Element> unreachable() {
    Set<TypeDef> reachable = Reachability.of(visibility);
    List<Element> found = new ArrayList<>(schema.types.values());
    found.removeIf(reachable::contains);
    return found;
  }

  /** The interface fields and arguments that a visible implementation no longer shows. */
  private List<Element> unimplemented() {
    List<Element> found = new ArrayList<>();
    for (Element element : visibility.outermostHidden()) {
      if (element instanceof Field hidden) {
        found.addAll(schema.implementedBy(hidden));
      }
    }
    return found;
  }
}
