package dev.tandemgraph.federation.checks.diff;

import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The fragment spreads that stop working when an object type leaves a union or an interface. */
record LostSpreads(Schema before, Schema after) {

  Set<String> whenLeaving(String object, String left) {
    var lost = new HashSet<String>();
    for (var other : covering(object)) {
      if (other.equals(left)) {
        continue;
      }
      boolean impossible =
          Collections.disjoint(possibleTypes(after, left), possibleTypes(after, other));
      if (impossible || other.equals(object)) {
        lost.add(Coordinates.spread(left, other));
      }
      // The object still arrives there, and silently lacks the fragment's fields.
      if (impossible || canBe(after, other, object)) {
        lost.add(Coordinates.spread(other, left));
      }
    }
    return lost;
  }

  Set<String> withType(String removed) {
    var lost = new HashSet<String>();
    covering(removed).forEach(left -> lost.addAll(whenLeaving(removed, left)));
    return lost;
  }

  private List<String> covering(String object) {
    return before.types.keySet().stream().filter(type -> canBe(before, type, object)).toList();
  }

  private static boolean canBe(Schema schema, String type, String object) {
    var candidate = schema.types.get(object);
    return candidate != null && possibleTypes(schema, type).contains(candidate);
  }

  private static List<TypeDef> possibleTypes(Schema schema, String name) {
    var type = schema.types.get(name);
    return type == null ? List.of() : schema.possibleTypes(type);
  }
}
