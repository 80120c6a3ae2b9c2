package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.problem.Spelling;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every type that a schema names must exist, and be of a kind that can stand there. */
public final class References {
  private final Schema schema;
  private final Problems problems;

  public References(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
  }

  public void checkDirectiveDefinitions() {
    for (DirectiveDef directive : schema.directiveDefs.values()) {
      for (Field argument : directive.arguments.values()) {
        check(argument);
      }
    }
  }

  public void checkRoots() {
    for (Map.Entry<Root, String> root : schema.roots.entrySet()) {
      expect(Kind.OBJECT, root.getValue(), schema, "has the " + root.getKey().keyword + " root");
    }
  }

  public void checkTypes() {
    for (TypeDef type : schema.types.values()) {
      for (String implemented : type.interfaces) {
        expect(Kind.INTERFACE, implemented, type, "implements");
      }
      for (String member : type.members) {
        expect(Kind.OBJECT, member, type, "has the member");
      }
      for (Field field : type.fields.values()) {
        check(field);
      }
    }
  }

  private void check(Field field) {
    TypeDef type = find(field.type.name(), field);
    if (type != null
        && (field.isOutput() ? type.kind == Kind.INPUT_OBJECT : type.kind.isComposite())) {
      problems.add(
          Code.INVALID_GRAPHQL,
          "%s has the type %s, which is %s.".formatted(field, type, type.kind.phrase),
          field.isOutput()
              ? "Return an object type; input types only describe arguments."
              : "Use a scalar, an enum or an input type.",
          List.of(field.at));
    }
    if (!field.arguments.isEmpty()) {
      for (Field argument : field.arguments.values()) {
        check(argument);
      }
    }
  }

  private void expect(Kind kind, String name, Element user, String relation) {
    TypeDef type = find(name, user);
    if (type != null && type.kind != kind) {
      problems.add(
          Code.INVALID_GRAPHQL,
          "%s %s %s, which is %s."
              .formatted(Phrases.subject(user), relation, type, type.kind.phrase),
          "Name " + kind.phrase + " there.",
          List.of(user.at));
    }
  }

  private @Nullable TypeDef find(String name, Element user) {
    TypeDef type = schema.type(name);
    if (type == null) {
      problems.add(
          Code.INVALID_GRAPHQL,
          Phrases.subject(user) + " uses the unknown type " + name + ".",
          Spelling.suggest(name, schema.types.keySet(), problems)
              + "Each subgraph must define every type that it uses.",
          List.of(user.at));
    }
    return type;
  }
}
