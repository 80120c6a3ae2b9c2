/**
 * Reads one subgraph: parses it, completes its definitions, upgrades Federation 1, and checks it.
 */
@NullMarked
package dev.tandemgraph.federation.composition.reader;

import org.jspecify.annotations.NullMarked;
