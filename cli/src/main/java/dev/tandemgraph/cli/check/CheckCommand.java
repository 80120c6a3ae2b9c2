package dev.tandemgraph.cli.check;

import dev.tandemgraph.cli.compose.GraphLoader;
import dev.tandemgraph.cli.io.ExitCode;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.cli.live.LiveGraph;
import dev.tandemgraph.cli.live.LiveOptions;
import dev.tandemgraph.cli.live.UsageFrom;
import dev.tandemgraph.cli.live.UsageOptions;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tandem check}. */
@Command(
    description = "Says whether a change would compose, and whether it would break a client.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CHANGE",
      description =
          "The change is a subgraph's schema (NAME.graphql, or NAME= and a file, folder or glob), Subgraph manifests, or a whole"
              + " graph (a Rover config, a composed supergraph, or a Supergraph with its Subgraphs).")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--remove",
      paramLabel = "SUBGRAPH",
      description = "Check the removal of this subgraph. Repeatable.")
  private List<String> removed = new ArrayList<>();

  @Mixin private LiveOptions live;
  @Mixin private UsageOptions usage;
  @Mixin private PolicyOptions policy;

  @Option(
      names = {"-o", "--format"},
      paramLabel = "FORMAT",
      description = "Print the result as text (the default), json, markdown, github or junit.")
  private Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FORMAT=FILE",
      description = "Also write the result to a file. Repeatable.")
  private Map<Format, Path> outputs = new LinkedHashMap<>();

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    var err = spec.commandLine().getErr();
    var loader = new GraphLoader(System.getenv(), text -> err.println("warning: " + text));
    var proposal = Proposal.read(loader, changes, removed, live.supergraph());
    var results =
        live.eachContext().stream()
            .flatMap(each -> check(proposal, each, loader).stream())
            .toList();

    outputs.forEach((each, file) -> TextFiles.write(file, each.render(results)));
    spec.commandLine().getOut().print(format.render(results));
    return CheckResult.allPassed(results) ? ExitCode.OK : ExitCode.NO;
  }

  private List<CheckResult> check(Proposal proposal, LiveOptions where, GraphLoader loader) {
    var results =
        proposal.declarations().whole()
            ? where.withOne(
                loader,
                proposal.declarations().supergraph(),
                graph -> check(proposal, List.of(graph), where.usageFrom()))
            : where.withEach(loader, graphs -> check(proposal, graphs, where.usageFrom()));
    return results.stream()
        .map(result -> where.contextAmongSeveral().map(result::inContext).orElse(result))
        .toList();
  }

  private List<CheckResult> check(
      Proposal proposal, List<LiveGraph> graphs, UsageFrom otherGraphs) {
    var now = Instant.now();
    return proposal.appliedTo(graphs).stream()
        .map(step -> new GraphCheck(step, policy, otherGraphs).run(usage, now))
        .toList();
  }
}
