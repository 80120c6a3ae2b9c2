/** Keeps a Supergraph's releases: which one serves, which is under test, and which are leaving. */
@NullMarked
package dev.tandemgraph.operator.supergraph;

import org.jspecify.annotations.NullMarked;
