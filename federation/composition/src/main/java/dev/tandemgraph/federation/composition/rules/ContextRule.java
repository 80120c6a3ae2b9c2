package dev.tandemgraph.federation.composition.rules;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.ContextRead;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;

/** Checks the names of contexts, and the arguments that are filled from them. */
final class ContextRule {
  private final Subgraph subgraph;
  private final Field argument;
  private final Problems problems;

  private ContextRule(Subgraph subgraph, Field argument, Problems problems) {
    this.subgraph = subgraph;
    this.argument = argument;
    this.problems = problems;
  }

  static void check(Subgraph subgraph, Problems problems) {
    for (Element type : subgraph.usage().elementsWith(FedDirective.CONTEXT)) {
      for (Applied context : subgraph.all(type, FedDirective.CONTEXT)) {
        String name = String.valueOf(context.text("name"));
        if (!Names.isValid(name) || name.contains("_")) {
          problems.add(
              Code.CONTEXT_NAME_INVALID,
              "%s sets a context named \"%s\".".formatted(type, name),
              context.at());
        }
      }
    }
    for (Element argument : subgraph.usage().elementsWith(FedDirective.FROM_CONTEXT)) {
      new ContextRule(subgraph, (Field) argument, problems).check();
    }
  }

  private void check() {
    if (!(argument.parent instanceof Field field) || !field.isOn(Kind.OBJECT)) {
      report(Code.CONTEXT_NOT_SET, "is not on a field of an object type");
      return;
    }
    for (Field promise : subgraph.schema.implementedBy(field)) {
      report(Code.CONTEXT_NOT_SET, "is on a field that implements " + promise);
    }
    if (argument.defaultValue != null) {
      report(Code.CONTEXT_NOT_SET, "is on an argument with a default");
    }
    ContextRead read = ContextRead.of(subgraph, argument);
    if (read == null) {
      report(Code.NO_CONTEXT_IN_SELECTION, "does not name a context and a selection");
      return;
    }
    List<TypeDef> setters = subgraph.usage().contextSetters(read.context());
    if (setters.isEmpty()) {
      report(
          Code.CONTEXT_NOT_SET,
          "reads the context \"" + read.context() + "\", which no type in this subgraph sets");
    } else {
      String fault = new ContextSelection(subgraph, argument.type).fault(read.selection(), setters);
      if (fault != null) {
        report(Code.CONTEXT_INVALID_SELECTION, "is invalid: " + fault);
      }
    }
    if (!subgraph.hasResolvableKey((TypeDef) field.parent)) {
      report(Code.CONTEXT_NO_RESOLVABLE_KEY, "needs a resolvable key on " + field.parent);
    }
  }

  private void report(Code code, String finding) {
    problems.add(
        code,
        "The @fromContext of " + argument + " " + finding + ".",
        requireNonNull(subgraph.first(argument, FedDirective.FROM_CONTEXT)).at());
  }
}
