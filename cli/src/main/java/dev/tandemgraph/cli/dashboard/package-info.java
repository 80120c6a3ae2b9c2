/** {@code tandem dashboard}. */
@NullMarked
package dev.tandemgraph.cli.dashboard;

import org.jspecify.annotations.NullMarked;
