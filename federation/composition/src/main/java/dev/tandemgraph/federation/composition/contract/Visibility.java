package dev.tandemgraph.federation.composition.contract;

import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.EnumValue;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which elements of a schema are hidden so far. Hiding an element hides all that is inside it. */
final class Visibility {
  final Schema schema;
  private final List<Element> elements;
  private final Set<Element> hidden = new HashSet<>();

  Visibility(Schema schema) {
    this.schema = schema;
    this.elements = schema.elements();
  }

  /** Returns whether the element was visible until now. */
  boolean hide(Element element) {
    return isVisible(element) && hidden.add(element);
  }

  boolean isVisible(Element element) {
    return !hidden.contains(element) && isParentVisible(element);
  }

  boolean anyVisible(Collection<? extends Element> candidates) {
    return candidates.stream().anyMatch(this::isVisible);
  }

  List<Element> visible() {
    return elements.stream().filter(this::isVisible).toList();
  }

  /** The hidden elements that are not inside a hidden element. */
  List<Element> outermostHidden() {
    return elements.stream().filter(hidden::contains).filter(this::isParentVisible).toList();
  }

  private boolean isParentVisible(Element element) {
    if (element instanceof Field field) {
      return isVisible(field.parent);
    }
    return !(element instanceof EnumValue value) || isVisible(value.parent);
  }
}
