package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.problem.Spelling;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An applied directive must be defined, stand where it may, and get the arguments it declares. */
final class DirectiveUses {
  private final Schema schema;
  private final Links links;
  private final Problems problems;

  DirectiveUses(Schema schema, Links links, Problems problems) {
    this.schema = schema;
    this.links = links;
    this.problems = problems;
  }

  void check(Element element) {
    for (int i = 0; i < element.directives.size(); i++) {
      Applied applied = element.directives.get(i);
      // What the composer applied itself, which is most of a supergraph, needs no check.
      DirectiveDef definition = applied.at().source().isEmpty() ? null : find(applied);
      if (definition != null) {
        check(element, applied, definition);
      }
    }
  }

  /** The directive's definition, or null after reporting that it has none. */
  @Nullable DirectiveDef find(Applied applied) {
    DirectiveDef definition = schema.directive(applied.name());
    if (definition == null) {
      report(applied, "is unknown", adviceForUnknown(applied.name()));
    }
    return definition;
  }

  @SuppressWarnings("ReferenceEquality") // Two applications can be equal; only the first may stay.
  private void check(Element element, Applied applied, DirectiveDef definition) {
    if (!definition.locations.contains(element.directiveLocation())) {
      report(
          applied,
          "cannot be on " + element + " (" + element.directiveLocation() + ")",
          "Move it to one of: " + String.join(", ", definition.locations) + ".");
    }
    if (!definition.repeatable && element.first(applied.name()) != applied) {
      report(applied, "is on " + element + " more than once", "Keep one of them.");
    }
    String fault = Literals.faultInArguments(applied.arguments(), definition, schema);
    if (fault != null) {
      report(
          applied,
          "on " + element + " " + fault,
          "Write it as " + Literals.signature(definition) + ".");
    }
  }

  private String adviceForUnknown(String name) {
    FedDirective meant = FedDirective.named(name);
    Link federation = links.standard("federation");
    if (meant == null) {
      List<String> known = new ArrayList<>(schema.directiveDefs.keySet());
      known.addAll(List.of("deprecated", "specifiedBy"));
      return Spelling.suggest(name, known, problems)
          + "Each subgraph must define or import every directive that it uses.";
    }
    if (federation == null) {
      return "Without a @link, this is a Federation 1 schema. Add: extend schema @link(url: \"%sfederation/v2.%d\", import: [\"@key\", \"@%s\"])"
          .formatted(Link.APOLLO, meant.since, name);
    }
    if (federation.major() != 2 || federation.minor() > FedDirective.LATEST) {
      return "Link a Federation version from v2.0 to v2." + FedDirective.LATEST + ".";
    }
    if (federation.minor() < meant.since) {
      return "Link Federation v2.%d or later, and import \"@%s\".".formatted(meant.since, name);
    }
    return federation.imports().containsKey("@" + name)
        ? "This schema imports it as @" + federation.directiveName(name) + "; use that name."
        : "Add \"@" + name + "\" to the imports of the Federation @link.";
  }

  private void report(Applied applied, String finding, String advice) {
    problems.add(
        Code.INVALID_GRAPHQL,
        "The directive @" + applied.name() + " " + finding + ".",
        advice,
        List.of(applied.at()));
  }
}
