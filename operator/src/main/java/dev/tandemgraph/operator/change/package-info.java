/** The kinds of change that a release can make. */
@NullMarked
package dev.tandemgraph.operator.change;

import org.jspecify.annotations.NullMarked;
