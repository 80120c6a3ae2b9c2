package dev.tandemgraph.federation.composition.contract;

import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the visible types that an operation can meet. */
final class Reachability {
  private final Visibility visibility;
  private final Schema schema;
  private final Set<TypeDef> reached = new HashSet<>();
  private final Set<TypeDef> used = new HashSet<>();
  private final Deque<TypeDef> unexplored = new ArrayDeque<>();

  private Reachability(Visibility visibility) {
    this.visibility = visibility;
    this.schema = visibility.schema;
  }

  static Set<TypeDef> of(Visibility visibility) {
    return new Reachability(visibility).search();
  }

  private Set<TypeDef> search() {
    schema.roots.values().forEach(root -> reach(schema.type(root)));
    for (DirectiveDef directive : schema.directiveDefs.values()) {
      follow(directive.arguments.values());
    }
    while (!unexplored.isEmpty()) {
      TypeDef type = unexplored.pop();
      follow(type.fields.values());
      // Implementing an interface does not lead to its other implementations; returning it does.
      type.interfaces.forEach(implemented -> reach(schema.type(implemented)));
    }
    return reached;
  }

  private void follow(Collection<Field> fields) {
    for (Field field : fields) {
      if (visibility.isVisible(field)) {
        TypeDef type = schema.typeOf(field);
        if (used.add(type)) {
          reach(type);
          schema.possibleTypes(type).forEach(this::reach);
        }
        follow(field.arguments.values());
      }
    }
  }

  private void reach(@Nullable TypeDef type) {
    if (type != null && visibility.isVisible(type) && reached.add(type)) {
      unexplored.push(type);
    }
  }
}
