package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;

/** Gives a subgraph's root types their conventional names, and drops Federation's own fields. */
final class Roots {
  private Roots() {}

  /** Every subgraph has a query root, if only for these two fields, which are never composed. */
  static void dropFederationFields(Schema schema) {
    if (!schema.roots.containsKey(Root.QUERY) && !schema.types.containsKey(Root.QUERY.typeName)) {
      schema.add(new TypeDef(Kind.OBJECT, Root.QUERY.typeName, schema.at));
    }
    TypeDef query = schema.types.get(schema.roots.getOrDefault(Root.QUERY, Root.QUERY.typeName));
    if (query != null) {
      schema.roots.put(Root.QUERY, query.name);
      query.fields.remove("_service");
      query.fields.remove("_entities");
    }
  }

  static void rename(Schema schema, Problems problems) {
    for (Root root : Root.values()) {
      TypeDef type = schema.root(root);
      if (type == null || type.name.equals(root.typeName)) {
        continue;
      }
      TypeDef namesake = schema.types.get(root.typeName);
      if (namesake == null) {
        schema.rename(type, root.typeName);
      } else {
        problems.add(
            Code.valueOf("ROOT_" + root + "_USED"),
            "The "
                + root.keyword
                + " root is "
                + type
                + ", which the supergraph calls "
                + root.typeName
                + ", but another type has that name.",
            namesake.at,
            type.at);
      }
    }
  }
}
