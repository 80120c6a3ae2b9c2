package dev.tandemgraph.cli.history;

import java.util.List;

/**
 * What lies between two releases. Its JSON form is a public format.
 *
 * @param subgraphs those of the second
 */
public record Difference(
    int formatVersion,
    String from,
    String to,
    List<History.Version> subgraphs,
    List<SchemaChange> changes) {}
