/** Operations and selections, small enough to hold 100,000 of them. */
@NullMarked
package dev.tandemgraph.federation.language.operation;

import org.jspecify.annotations.NullMarked;
