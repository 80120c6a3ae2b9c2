/** The GraphQL language, as the composer and the checks read it. */
@NullMarked
package dev.tandemgraph.federation.language;

import org.jspecify.annotations.NullMarked;
