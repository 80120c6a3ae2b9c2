package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.Selections;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import dev.tandemgraph.federation.language.syntax.SyntaxException;
import java.util.List;

/** Checks the {@code fields} of one {@code @key}, {@code @requires} or {@code @provides}. */
final class FieldSetRule {
  private final Subgraph subgraph;
  private final FedDirective role;
  private final Element carrier;
  private final Applied applied;
  private final Problems problems;

  private FieldSetRule(
      Subgraph subgraph, FedDirective role, Element carrier, Applied applied, Problems problems) {
    this.subgraph = subgraph;
    this.role = role;
    this.carrier = carrier;
    this.applied = applied;
    this.problems = problems;
  }

  static void check(Subgraph subgraph, Problems problems) {
    for (FedDirective role : FedDirective.WITH_FIELD_SET) {
      for (Element carrier : subgraph.usage().elementsWith(role)) {
        for (Applied applied : subgraph.all(carrier, role)) {
          new FieldSetRule(subgraph, role, carrier, applied, problems).check();
        }
      }
    }
  }

  private void check() {
    TypeDef parent = (TypeDef) (carrier instanceof Field field ? field.parent : carrier);
    TypeDef target =
        role == FedDirective.PROVIDES ? subgraph.schema.typeOf((Field) carrier) : parent;
    if (parent.kind == Kind.INTERFACE && (role != FedDirective.KEY || subgraph.version < 3)) {
      report(code("UNSUPPORTED_ON_INTERFACE"), "is on an interface");
    }
    List<Selection> selections = parse();
    if (selections.isEmpty()
        || (role == FedDirective.KEY && selectsAbstractType(target, selections))) {
      return;
    }
    String fault = Selections.fault(subgraph.schema, target, selections);
    if (fault != null) {
      report(code("INVALID_FIELDS"), "is invalid: " + fault);
    } else if (Selection.anyMatch(selections, selection -> selection.alias() != null)) {
      report(code("INVALID_FIELDS"), "uses an alias");
    } else {
      checkSelected(target, selections, role != FedDirective.KEY);
    }
  }

  /** The selections, or none after reporting why. */
  private List<Selection> parse() {
    if (!(applied.arguments().get("fields") instanceof Value.Text text)) {
      report(code("INVALID_FIELDS_TYPE"), "needs a string for its fields");
      return List.of();
    }
    List<Selection> parsed = subgraph.usage().fieldSet(applied);
    try {
      return parsed.isEmpty() ? FieldSetParser.parse(text.value()) : parsed;
    } catch (SyntaxException malformed) {
      report(code("INVALID_FIELDS"), "is malformed: " + malformed.reason());
      return List.of();
    }
  }

  private boolean selectsAbstractType(TypeDef target, List<Selection> selections) {
    for (Field field : subgraph.usage().named(target, selections)) {
      TypeDef type = subgraph.schema.typeOf(field);
      if (type.kind.isAbstract()) {
        report(
            Code.KEY_FIELDS_SELECT_INVALID_TYPE,
            "selects " + field + ", whose type is " + type.kind.phrase);
        return true;
      }
    }
    return false;
  }

  private void checkSelected(TypeDef type, List<Selection> selections, boolean mustBeExternal) {
    for (Selection selection : selections) {
      if (!selection.directives().isEmpty()) {
        report(code("DIRECTIVE_IN_FIELDS_ARG"), "applies @" + selection.directives().get(0).name());
      }
      Field field = selection.fieldIn(type);
      if (field != null && role != FedDirective.REQUIRES && !field.arguments.isEmpty()) {
        report(code("FIELDS_HAS_ARGS"), "selects " + field + ", which has arguments");
      }
      if (!selection.children().isEmpty()) {
        checkSelected(
            selection.innerType(type, subgraph.schema),
            selection.children(),
            mustBeExternal && (field == null || !subgraph.usage().isExternalSomewhere(field)));
      } else if (mustBeExternal && field != null && !subgraph.isExternal(field)) {
        report(
            code("FIELDS_MISSING_EXTERNAL"),
            "selects "
                + field
                + ", which this subgraph resolves itself"
                + (subgraph.has(field, FedDirective.EXTERNAL)
                    ? " as a key field of an extension"
                    : ""));
      }
    }
  }

  private Code code(String suffix) {
    return Code.valueOf(role + "_" + suffix);
  }

  private void report(Code code, String finding) {
    problems.add(code, "The @%s of %s %s.".formatted(role.element, carrier, finding), applied.at());
  }
}
