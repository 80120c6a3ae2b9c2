package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import graphql.language.Directive;
import graphql.language.FieldDefinition;
import graphql.language.StringValue;
import org.jspecify.annotations.Nullable;

/**
 * A connector and where it is written.
 *
 * @param field null for a connector on the type itself
 * @param entity whether it says {@code entity: true}
 */
record ConnectorDeclaration(
    Connector connector,
    ObjectType type,
    @Nullable FieldDefinition field,
    boolean entity,
    Directive node,
    StringValue selection) {}
