package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.composition.link.LinkSpec;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.link.Spec;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Supplies the definitions that a subgraph's links imply, and checks those it wrote itself. */
final class Definitions {
  /** Federation 1 has every directive under its plain name. */
  private static final Link UNLINKED = new Link("", "", 1, 0, "", plainNames(), Position.NOWHERE);

  private static final int LAST_UPGRADED_DIRECTIVES = 4;
  private static final List<FedDirective> FEDERATION_1 =
      List.of(
          FedDirective.KEY,
          FedDirective.REQUIRES,
          FedDirective.PROVIDES,
          FedDirective.EXTERNAL,
          FedDirective.EXTENDS,
          FedDirective.TAG);

  private static final Set<String> SLOPPY_FIELD_SETS = Set.of("String", "_FieldSet", "FieldSet");

  private final Subgraph subgraph;
  private final Schema schema;
  private final Problems problems;
  private final Set<String> scalars = new HashSet<>();
  private boolean importsAreKnown = true;

  Definitions(Subgraph subgraph, Problems problems) {
    this.subgraph = subgraph;
    this.schema = subgraph.schema;
    this.problems = problems;
  }

  private static Map<String, String> plainNames() {
    Map<String, String> names = new HashMap<>(Map.of("FieldSet", "_FieldSet"));
    for (FedDirective directive : FedDirective.values()) {
      names.put("@" + directive.element, "@" + directive.element);
    }
    return names;
  }

  /** Returns whether every import exists. */
  boolean complete() {
    Link federation = subgraph.links.standard("federation");
    if (federation == null) {
      for (FedDirective directive : FEDERATION_1) {
        dropSloppyDefinition(directive);
        define(directive, UNLINKED, 0);
      }
    } else if (federation.major() != 2 || federation.minor() > FedDirective.LATEST) {
      problems.add(
          Code.UNKNOWN_FEDERATION_LINK_VERSION,
          "Federation " + federation.version() + " is not a version this composer knows.",
          federation.at());
    } else {
      List<FedDirective> available = new ArrayList<>();
      for (FedDirective directive : FedDirective.values()) {
        if (directive.since <= federation.minor()) {
          available.add(directive);
        }
      }
      defineAll(available, federation, federation.minor());
    }
    for (Link link : subgraph.links.all()) {
      completeOther(link);
    }
    return importsAreKnown;
  }

  /** Adds what an upgraded Federation 1 subgraph gains. */
  void upgrade() {
    if (subgraph.links.all().isEmpty() && schema.directive("link") == null) {
      completeLink(Links.IMPLICIT);
    }
    for (Link link : subgraph.links.all()) {
      if (link.is("tag") || link.is("inaccessible")) {
        problems.add(
            Code.INVALID_LINK_DIRECTIVE_USAGE,
            "A Federation 1 subgraph cannot link the " + link.name() + " specification.",
            "Remove this link, and import @" + link.name() + " from Federation 2.",
            List.of(link.at()));
      }
    }
    for (FedDirective directive : FedDirective.values()) {
      if (directive.since <= LAST_UPGRADED_DIRECTIVES && !FEDERATION_1.contains(directive)) {
        define(directive, UNLINKED, LAST_UPGRADED_DIRECTIVES);
      }
    }
  }

  private void completeOther(Link link) {
    Spec spec = Spec.of(link);
    if (link.is("link")) {
      completeLink(link);
    } else if (link.is("connect")) {
      problems.add(
          Code.UNSUPPORTED_FEATURE,
          "Subgraph \""
              + subgraph.name
              + "\" uses connectors, which must be expanded before composition.",
          link.at());
    } else if (spec != null && !subgraph.legacy) {
      defineAll(spec.directives(), link, FedDirective.LATEST);
    }
  }

  private void completeLink(Link link) {
    if (!Names.isValid(link.prefix())) {
      problems.add(
          Code.INVALID_GRAPHQL, "\"" + link.prefix() + "\" is not a GraphQL name.", link.at());
    } else {
      Schema expected = LinkSpec.definitions(link);
      DirectiveDef own = schema.directiveDefs.get(link.directiveName("link"));
      for (TypeDef type : expected.types.values()) {
        TypeDef written = schema.types.get(type.name);
        // Some libraries print @link's definition without its purpose, or with a scalar for it.
        if (own == null
            || written == null
            || (written.kind != Kind.SCALAR && own.arguments.containsKey("for"))) {
          ensure(type);
        }
      }
      for (DirectiveDef directive : expected.directiveDefs.values()) {
        ensure(directive);
      }
    }
  }

  private void defineAll(List<FedDirective> directives, Link link, int version) {
    Set<String> unknown = new LinkedHashSet<>(link.imports().keySet());
    for (FedDirective directive : directives) {
      define(directive, link, version);
      unknown.remove("@" + directive.element);
      unknown.remove(directive.scalar());
    }
    importsAreKnown &= unknown.isEmpty();
    for (String element : unknown) {
      problems.add(
          Code.INVALID_LINK_DIRECTIVE_USAGE,
          link.url() + " has no " + element + " to import.",
          adviceForImport(element, link),
          List.of(link.at()));
    }
  }

  private static String adviceForImport(String element, Link link) {
    FedDirective meant = FedDirective.named(element.replace("@", ""));
    if (meant == null || !link.is("federation")) {
      return "Check the spelling, or remove the import.";
    }
    return element.startsWith("@")
        ? "Link Federation v2." + meant.since + " or later."
        : "Write it as \"@" + element + "\".";
  }

  private void define(FedDirective directive, Link link, int version) {
    String scalar = directive.scalar();
    if (scalar != null && scalars.add(link.typeName(scalar))) {
      // The scalar of a specification that is linked by itself is composed like a written one.
      Position at = Spec.of(link) == null ? Position.NOWHERE : link.at();
      ensure(new TypeDef(Kind.SCALAR, link.typeName(scalar), at));
    }
    DirectiveDef expected = directive.definition(link, version);
    ensure(expected);
    subgraph.bind(directive, expected.name);
  }

  /** Federation 1 libraries printed these definitions in several wrong ways, which are forgiven. */
  private void dropSloppyDefinition(FedDirective directive) {
    DirectiveDef written = schema.directiveDefs.get(directive.element);
    if (written == null || directive.scalar() == null || written.arguments.size() > 1) {
      return;
    }
    Field fields = written.arguments.get("fields");
    if (written.arguments.isEmpty()
        || (fields != null && SLOPPY_FIELD_SETS.contains(fields.type.toString()))) {
      schema.directiveDefs.remove(directive.element);
    }
  }

  private void ensure(TypeDef expected) {
    TypeDef written = schema.types.putIfAbsent(expected.name, expected);
    if (written != null && written.kind != expected.kind) {
      problems.add(
          Code.TYPE_DEFINITION_INVALID,
          written + " must be " + expected.kind.phrase + ".",
          written.at);
    } else if (written != null && !written.values.keySet().equals(expected.values.keySet())) {
      problems.add(
          Code.TYPE_DEFINITION_INVALID,
          written + " must have the values " + Phrases.list(expected.values.keySet()) + ".",
          written.at);
    }
  }

  private void ensure(DirectiveDef expected) {
    DirectiveDef written = schema.directiveDefs.putIfAbsent(expected.name, expected);
    if (written != null) {
      for (String difference : new DirectiveCompatibility(schema).differences(written, expected)) {
        problems.add(
            Code.DIRECTIVE_DEFINITION_INVALID,
            "The definition of " + written + " " + difference + ".",
            written.at);
      }
    }
  }
}
