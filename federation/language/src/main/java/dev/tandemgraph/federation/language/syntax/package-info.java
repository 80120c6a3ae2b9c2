/** Parsers for schemas, operations and field sets. */
@NullMarked
package dev.tandemgraph.federation.language.syntax;

import org.jspecify.annotations.NullMarked;
