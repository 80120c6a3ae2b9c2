package dev.tandemgraph.federation.composition.contract;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;

/** Reports what a contract hides although the rest of the graph needs it. */
final class ContractRules {
  private final Visibility visibility;
  private final Schema schema;
  private final Problems problems;

  private ContractRules(Visibility visibility, Problems problems) {
    this.visibility = visibility;
    this.schema = visibility.schema;
    this.problems = problems;
  }

  static void check(Visibility visibility, Problems problems) {
    ContractRules rules = new ContractRules(visibility, problems);
    rules.queriesRemain();
    for (Element element : visibility.outermostHidden()) {
      if (element instanceof Field field) {
        rules.isOptional(field);
      }
    }
    for (Element element : visibility.visible()) {
      if (element instanceof Field field) {
        rules.showsNothingHidden(field);
        rules.asksNoMoreThanItsInterfaces(field);
      }
    }
  }

  private void queriesRemain() {
    TypeDef query = schema.type(schema.roots.getOrDefault(Root.QUERY, ""));
    if (query != null && !visibility.isVisible(query)) {
      problems.add(
          Code.CONTRACT_HIDES_ALL_QUERIES,
          "The contract leaves no field of Query: each is excluded, lacks an included tag, or returns a type of which nothing is left.",
          query.at);
    }
  }

  private void isOptional(Field hidden) {
    if (!hidden.isOutput() && hidden.isRequired()) {
      problems.add(
          Code.CONTRACT_HIDES_REQUIRED_INPUT,
          "The contract hides "
              + hidden
              + ", which clients must supply to use "
              + hidden.parent
              + ".",
          hidden.at);
    }
  }

  private void showsNothingHidden(Field owner) {
    for (Element named : schema.namedByDefaultOf(owner)) {
      if (!visibility.isVisible(named)) {
        problems.add(
            Code.CONTRACT_HIDES_DEFAULT_VALUE,
            "The contract hides " + named + ", which the default value of " + owner + " uses.",
            List.of(owner, named));
      }
    }
  }

  private void asksNoMoreThanItsInterfaces(Field argument) {
    if (!argument.isArgument() || !argument.isRequired()) {
      return;
    }
    for (Field promise : schema.implementedBy(argument)) {
      if (!promise.isRequired()
          && !visibility.isVisible(promise)
          && visibility.isVisible(promise.parent)) {
        problems.add(
            Code.CONTRACT_HIDES_REQUIRED_INPUT,
            "The contract hides "
                + promise
                + ", but its implementation "
                + argument
                + " is required.",
            List.of(promise, argument));
      }
    }
  }
}
