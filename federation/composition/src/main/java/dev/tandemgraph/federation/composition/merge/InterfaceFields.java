package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.List;

/** An implementation needs every field that any subgraph gives its interface. */
final class InterfaceFields {
  private InterfaceFields() {}

  static void check(Merge merge) {
    for (TypeDef type : merge.supergraph.types.values()) {
      for (String name : type.interfaces) {
        for (Field promise : requireNonNull(merge.supergraph.type(name)).fields.values()) {
          if (!type.fields.containsKey(promise.name)) {
            report(merge, type, promise);
          }
        }
      }
    }
  }

  private static void report(Merge merge, TypeDef type, Field promise) {
    List<TypeDef> implementing = new ArrayList<>(merge.sourcesOf(type));
    implementing.removeIf(source -> !source.interfaces.contains(promise.parent.name));
    merge.problems.add(
        Code.INTERFACE_FIELD_NO_IMPLEM,
        "%s implements %s in %s but has no field %s, which %s adds to the interface."
            .formatted(
                type,
                promise.parent,
                Phrases.subgraphsOf(implementing),
                promise.name,
                Phrases.subgraphOf(promise)),
        implementing.get(0).at,
        promise.at);
  }
}
