package dev.tandemgraph.federation.composition.link;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.schema.BuiltIns;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The directives of the Federation specification. */
public enum FedDirective {
  KEY("key", 0),
  REQUIRES("requires", 0),
  PROVIDES("provides", 0),
  EXTERNAL("external", 0),
  EXTENDS("extends", 0),
  SHAREABLE("shareable", 0),
  OVERRIDE("override", 0),
  TAG("tag", 0, Spec.TAG),
  INACCESSIBLE("inaccessible", 0, Spec.INACCESSIBLE),
  COMPOSE_DIRECTIVE("composeDirective", 1),
  INTERFACE_OBJECT("interfaceObject", 3),
  AUTHENTICATED("authenticated", 5, Spec.AUTHENTICATED),
  REQUIRES_SCOPES("requiresScopes", 5, Spec.REQUIRES_SCOPES),
  POLICY("policy", 6, Spec.POLICY),
  CONTEXT("context", 8, Spec.CONTEXT),
  FROM_CONTEXT("fromContext", 8, Spec.CONTEXT),
  COST("cost", 9, Spec.COST),
  LIST_SIZE("listSize", 9, Spec.COST),
  CACHE_TAG("cacheTag", 12, Spec.CACHE_TAG);

  /** The minor number of the latest Federation 2 version. */
  public static final int LATEST = 14;

  public static final List<FedDirective> ACCESS_CONTROL =
      List.of(AUTHENTICATED, REQUIRES_SCOPES, POLICY);

  public static final List<FedDirective> WITH_FIELD_SET = List.of(KEY, REQUIRES, PROVIDES);

  private static final Schema TEMPLATES =
      SdlParser.builtIn(
          """
          directive @key(fields: FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE
          directive @requires(fields: FieldSet!) on FIELD_DEFINITION
          directive @provides(fields: FieldSet!) on FIELD_DEFINITION
          directive @external(reason: String) on OBJECT | FIELD_DEFINITION
          directive @extends on OBJECT | INTERFACE
          directive @shareable repeatable on OBJECT | FIELD_DEFINITION
          directive @override(from: String!, label: String) on FIELD_DEFINITION
          directive @tag(name: String!) repeatable on FIELD_DEFINITION | OBJECT | INTERFACE | UNION
            | ARGUMENT_DEFINITION | SCALAR | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION | SCHEMA
          directive @inaccessible on FIELD_DEFINITION | OBJECT | INTERFACE | UNION
            | ARGUMENT_DEFINITION | SCALAR | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION
          directive @composeDirective(name: String) repeatable on SCHEMA
          directive @interfaceObject on OBJECT
          directive @authenticated on FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM
          directive @requiresScopes(scopes: [[Scope!]!]!) on FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM
          directive @policy(policies: [[Policy!]!]!) on FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM
          directive @context(name: String!) repeatable on INTERFACE | OBJECT | UNION
          directive @fromContext(field: ContextFieldValue) on ARGUMENT_DEFINITION
          directive @cost(weight: Int!)
            on ARGUMENT_DEFINITION | ENUM | FIELD_DEFINITION | INPUT_FIELD_DEFINITION | OBJECT | SCALAR
          directive @listSize(assumedSize: Int, slicingArguments: [String!], sizedFields: [String!],
            requireOneSlicingArgument: Boolean = true) on FIELD_DEFINITION
          directive @cacheTag(format: String!) repeatable on FIELD_DEFINITION | OBJECT
          """);

  /** The directive's name in the specification. */
  public final String element;

  /** The minor number of the Federation 2 version that introduced it. */
  public final int since;

  /** The specification that a supergraph links for it, if routers need to know of it. */
  public final @Nullable Spec spec;

  FedDirective(String element, int since) {
    this(element, since, null);
  }

  FedDirective(String element, int since, @Nullable Spec spec) {
    this.element = element;
    this.since = since;
    this.spec = spec;
  }

  /** The directive of that name in the specification. */
  public static @Nullable FedDirective named(String name) {
    for (FedDirective directive : values()) {
      if (directive.element.equals(name)) {
        return directive;
      }
    }
    return null;
  }

  /** Whether applications are carried to the supergraph as they are. */
  public boolean isMerged() {
    return spec != null && this != FROM_CONTEXT && this != CACHE_TAG;
  }

  /** The scalar that the definition needs, by its name in the specification. */
  public @Nullable String scalar() {
    for (Field argument : template().arguments.values()) {
      if (BuiltIns.scalar(argument.type.name()) == null) {
        return argument.type.name();
      }
    }
    return null;
  }

  /** The definition in Federation 2.{@code version}, with the names that a link gives. */
  public DirectiveDef definition(Link link, int version) {
    DirectiveDef definition = template().copyAs(link.directiveName(element));
    for (Field argument : definition.arguments.values()) {
      if (BuiltIns.scalar(argument.type.name()) == null) {
        argument.type = argument.type.renamed(link.typeName(argument.type.name()));
      }
    }
    if (this == SHAREABLE && version < 2) {
      definition.repeatable = false;
    } else if (this == TAG && version < 3) {
      definition.locations.remove("SCHEMA");
    } else if (this == OVERRIDE && version < 7) {
      definition.arguments.remove("label");
    }
    return definition;
  }

  private DirectiveDef template() {
    return requireNonNull(TEMPLATES.directiveDefs.get(element));
  }
}
