package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.schema.Federation.EntityKey;
import dev.tandemgraph.federation.connectors.schema.SchemaText.Span;
import graphql.language.Definition;
import graphql.language.Directive;
import graphql.language.DirectiveDefinition;
import graphql.language.SchemaDefinition;
import graphql.language.TypeDefinition;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a connector schema as an ordinary subgraph's. It only blanks text and appends to it, so
 * the composer's diagnostics point at the right place in the author's file.
 */
record PlainSchema(SchemaText text, Link connect, Federation federation) {
  private static final String FEDERATION_LINK =
      """
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.10", import: \
      ["@key", "@external", "@requires", "@provides", "@shareable", "@tag", "@inaccessible"])
      """;

  String write(List<ConnectorDeclaration> declarations, List<EntityKey> keys) {
    var blanks = new ArrayList<Span>();
    declarations.forEach(declaration -> blanks.add(text.span(declaration.node())));
    int index = 0;
    for (Definition<?> definition : text.document().getDefinitions()) {
      if (belongsToConnect(definition)) {
        blanks.add(text.definition(index));
      } else if (definition instanceof SchemaDefinition schema) {
        schema.getDirectives().stream()
            .filter(this::belongsToConnect)
            .forEach(directive -> blanks.add(text.span(directive)));
      }
      index++;
    }
    var appended = new StringBuilder(federation.isLinked() ? "" : FEDERATION_LINK);
    for (EntityKey key : keys) {
      if (!federation.keys(key.type()).contains(key)) {
        blanks.add(text.span(key.node()));
        appended.append(extension(key));
      }
    }
    return text.without(blanks) + "\n" + appended;
  }

  private String extension(EntityKey key) {
    return "extend type %s @%s(fields: \"%s\"%s)\n"
        .formatted(
            key.type().name(),
            federation.directive("key"),
            key.fields(),
            key.resolvable() ? "" : ", resolvable: false");
  }

  private boolean belongsToConnect(Definition<?> definition) {
    if (definition instanceof SchemaDefinition schema) {
      return schema.getOperationTypeDefinitions().isEmpty()
          && schema.getDirectives().stream().allMatch(this::belongsToConnect);
    }
    if (definition instanceof DirectiveDefinition directive) {
      return List.of(connect.directive("connect"), connect.directive("source"))
          .contains(directive.getName());
    }
    return definition instanceof TypeDefinition<?> type && connect.definesType(type.getName());
  }

  private boolean belongsToConnect(Directive onSchema) {
    return onSchema.equals(connect.node())
        || onSchema.getName().equals(connect.directive("source"));
  }
}
