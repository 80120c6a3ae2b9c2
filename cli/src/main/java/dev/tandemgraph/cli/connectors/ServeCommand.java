package dev.tandemgraph.cli.connectors;

import dev.tandemgraph.cli.compose.Graph;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.ExitCode;
import dev.tandemgraph.cli.io.HostPatterns;
import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.connectors.ConnectorServer;
import dev.tandemgraph.federation.connectors.ConnectorSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tandem connectors serve}. */
@Command(
    name = "serve",
    description = "Serves a @connect schema as a subgraph, until the process is stopped.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ServeCommand implements Callable<Integer> {

  @Parameters(paramLabel = "SCHEMA", description = "Serve the schema in this file.")
  private Path schema;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Call the subgraph this in errors. The default is the file's name.")
  private @Nullable String name;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Listen on this address. The default is ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description =
          "Listen on this port, or on a free one if it is 0. The default is ${DEFAULT-VALUE}.")
  private int port = 4000;

  @Mixin private ConfigOptions config = new ConfigOptions();

  @Option(
      names = "--allow-host",
      paramLabel = "PATTERN",
      description =
          "Let connectors call this host: a name, *.suffix or a CIDR range. Repeatable."
              + " By default they may call any address that is not link-local.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Give an operation's calls this long to finish. The default is ${DEFAULT-VALUE}.")
  private int timeout = 30;

  @Option(
      names = "--debug",
      description = "List each request, response and mapping problem in the response's extensions.")
  private boolean debug;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    var subgraph = new SubgraphSource(name(), "", PackedFiles.read(schema), schema.toString());
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.eclipse.jetty", "warn");
    try {
      var server = server(subgraph);
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      err.printf("Serving http://%s:%d/graphql%n", host, listen(server));
      err.flush();
      server.join();
      return ExitCode.OK;
    } catch (ConnectorServer.InvalidException e) {
      Graph graph = Graph.of(List.of(subgraph), new Contract(Set.of(), Set.of()));
      e.errors().forEach(error -> err.println(graph.render("error", error)));
      return ExitCode.NO;
    }
  }

  private ConnectorServer server(SubgraphSource subgraph) throws ConnectorServer.InvalidException {
    try {
      return new ConnectorServer(subgraph, settings(), System.getenv());
    } catch (IllegalArgumentException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    }
  }

  private String name() {
    return Objects.requireNonNullElseGet(
        name, () -> String.valueOf(schema.getFileName()).replaceFirst("\\..*", ""));
  }

  private ConnectorSettings settings() {
    if (timeout < 1) {
      throw new CommandException("--timeout must be at least 1");
    }
    return new ConnectorSettings(
        config.config(),
        config.secrets(),
        HostPatterns.parse("--allow-host", allowedHosts),
        Duration.ofSeconds(timeout),
        debug);
  }

  private int listen(ConnectorServer server) {
    try {
      return server.listen(host, port);
    } catch (IOException | IllegalArgumentException e) {
      Throwable reason = Objects.requireNonNullElse(e.getCause(), e);
      String why = Objects.requireNonNullElse(reason.getMessage(), "no such address");
      throw new CommandException("cannot listen on %s:%d: %s".formatted(host, port, why), e);
    }
  }
}
