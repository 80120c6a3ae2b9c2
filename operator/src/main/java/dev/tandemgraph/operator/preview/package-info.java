/** Runs Previews: the stable release with some subgraphs replaced, behind a router of its own. */
@NullMarked
package dev.tandemgraph.operator.preview;

import org.jspecify.annotations.NullMarked;
