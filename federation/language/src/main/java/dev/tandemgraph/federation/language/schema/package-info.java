/** Internal: the composer's light model of a GraphQL schema, and its printer. */
@NullMarked
package dev.tandemgraph.federation.language.schema;

import org.jspecify.annotations.NullMarked;
