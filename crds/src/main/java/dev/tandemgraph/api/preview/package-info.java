/** The Preview resource, which a pull request's pipeline writes. */
@NullMarked
package dev.tandemgraph.api.preview;

import org.jspecify.annotations.NullMarked;
