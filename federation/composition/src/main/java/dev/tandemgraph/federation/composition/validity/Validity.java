package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import java.util.List;

/** Checks that a schema is valid GraphQL, apart from its {@link References}. */
public final class Validity {
  private final Schema schema;
  private final Problems problems;
  private final DirectiveUses directives;

  public Validity(Schema schema, Links links, Problems problems) {
    this.schema = schema;
    this.problems = problems;
    this.directives = new DirectiveUses(schema, links, problems);
  }

  public void check() {
    for (Element element : schema.elements()) {
      checkName(element);
      directives.check(element);
      checkShape(element);
    }
    InputCycles.check(schema, problems);
  }

  /** Reports only unknown directives, for a schema whose definitions cannot be relied on. */
  public boolean knowsDirectivesOn(List<Element> elements) {
    boolean known = true;
    for (Element element : elements) {
      for (Applied applied : element.directives) {
        known &= directives.find(applied) != null;
      }
    }
    return known;
  }

  private void checkName(Element element) {
    if (element.name.startsWith("__")) {
      report(
          element,
          "has a name that starts with \"__\"",
          "Rename it: introspection reserves such names.");
    }
  }

  private void checkShape(Element element) {
    if (element instanceof Field field) {
      checkInput(field);
    } else if (element instanceof TypeDef type) {
      checkHasMembers(type);
      Implementations.check(schema, type, problems);
    } else if (element instanceof DirectiveDef directive) {
      checkLocations(directive);
    }
  }

  private void checkInput(Field field) {
    Value value = field.defaultValue;
    if (value != null && !Literals.fits(value, field.type, schema)) {
      report(
          field,
          "has the default " + ValuePrinter.print(value) + ", which is not a valid " + field.type,
          "Change or remove the default.");
    }
    if (field.has("deprecated") && !field.isOutput() && field.isRequired()) {
      report(
          field,
          "is required, so it cannot be deprecated",
          "Make it nullable or give it a default first.");
    }
  }

  private void checkHasMembers(TypeDef type) {
    boolean empty = type.fields.isEmpty() && type.values.isEmpty() && type.members.isEmpty();
    // Every subgraph's query root has _service, which is not part of this model.
    if (empty && type.kind != Kind.SCALAR && !type.name.equals(schema.roots.get(Root.QUERY))) {
      report(type, "is empty", "Give it a " + type.kind.member() + ", or remove it.");
    }
  }

  private void checkLocations(DirectiveDef directive) {
    for (String location : directive.locations) {
      if (!DirectiveDef.EXECUTABLE_LOCATIONS.contains(location)
          && !DirectiveDef.TYPE_SYSTEM_LOCATIONS.contains(location)
          && !location.equals(directive.directiveLocation())) {
        report(
            directive,
            "names the unknown location " + location,
            "Use a location such as FIELD_DEFINITION or OBJECT.");
      }
    }
  }

  private void report(Element element, String finding, String advice) {
    problems.add(Code.INVALID_GRAPHQL, element + " " + finding + ".", advice, List.of(element.at));
  }
}
