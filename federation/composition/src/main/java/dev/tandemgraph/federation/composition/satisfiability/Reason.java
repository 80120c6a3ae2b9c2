package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.Position;

/**
 * Why one subgraph does not serve a step.
 *
 * @param fixable whether the advice concerns a subgraph that is meant to resolve the field
 */
record Reason(String text, String advice, Position at, boolean fixable) {}
