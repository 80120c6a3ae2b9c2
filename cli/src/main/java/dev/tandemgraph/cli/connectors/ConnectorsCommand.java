package dev.tandemgraph.cli.connectors;

import picocli.CommandLine.Command;

/** {@code tandem connectors}. */
@Command(
    description = "Runs subgraphs that get their data from REST APIs.",
    subcommands = ServeCommand.class)
public final class ConnectorsCommand {}
