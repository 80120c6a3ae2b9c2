/** Reads the Supergraphs that a spec names, in other namespaces and other clusters. */
@NullMarked
package dev.tandemgraph.operator.othergraph;

import org.jspecify.annotations.NullMarked;
