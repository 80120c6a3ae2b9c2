package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An input type cannot require a value of itself, since no such value could be written. */
final class InputCycles {
  private InputCycles() {}

  /** A depth-first search with a stack of its own, as chains of types can be long. */
  static void check(Schema schema, Problems problems) {
    Set<TypeDef> seen = new HashSet<>();
    Map<TypeDef, Iterator<Field>> open = new HashMap<>();
    Deque<TypeDef> path = new ArrayDeque<>();
    for (TypeDef start : schema.types.values()) {
      if (start.kind == Kind.INPUT_OBJECT && seen.add(start)) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        Iterator<Field> fields =
            open.computeIfAbsent(path.peek(), type -> type.fields.values().iterator());
        if (!fields.hasNext()) {
          open.remove(path.pop());
          continue;
        }
        Field field = fields.next();
        TypeDef needed =
            field.type.nonNull() && field.type.item() == null
                ? schema.types.get(field.type.name())
                : null;
        if (needed == null || needed.kind != Kind.INPUT_OBJECT) {
          continue;
        }
        if (seen.add(needed)) {
          path.push(needed);
        } else if (open.containsKey(needed)) {
          problems.add(
              Code.INVALID_GRAPHQL,
              needed + " requires itself, through " + field + ".",
              "Make a field of the cycle nullable.",
              List.of(field.at));
        }
      }
    }
  }
}
