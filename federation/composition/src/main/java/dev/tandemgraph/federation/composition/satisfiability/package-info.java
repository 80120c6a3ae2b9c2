/**
 * Checks that the subgraphs can serve every query that the API allows.
 *
 * <p>{@code Search} walks the API and tracks each {@code SubgraphType} where a router could be
 * after a query's steps so far. {@code Routes} says where keys lead from a subgraph type, and
 * whether a field set can be fetched there. A step that no subgraph type can take is a {@code
 * Failure}.
 */
@NullMarked
package dev.tandemgraph.federation.composition.satisfiability;

import org.jspecify.annotations.NullMarked;
