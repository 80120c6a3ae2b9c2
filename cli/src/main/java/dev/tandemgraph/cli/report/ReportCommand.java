package dev.tandemgraph.cli.report;

import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.history.History;
import dev.tandemgraph.cli.history.StoredReleases;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.cli.live.ReleasedGraph;
import dev.tandemgraph.cli.live.UsageOptions;
import dev.tandemgraph.cli.page.Page;
import dev.tandemgraph.cli.page.RolloutView;
import dev.tandemgraph.cli.page.UsageView;
import dev.tandemgraph.cli.steering.GraphParameter;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.nio.file.Path;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tandem report}. */
@Command(description = "Writes one HTML page of releases, rollouts and usage.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ReportCommand implements Runnable {
  @Mixin private GraphParameter supergraph;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to this file, or to standard output if it is -. Default: tandem-report.html.")
  private Path output = Path.of("tandem-report.html");

  @Mixin private UsageOptions sources;
  @Mixin private ClusterOptions cluster;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    var page = cluster.call(this::render);
    if (output.toString().equals("-")) {
      spec.commandLine().getOut().print(page);
    } else {
      TextFiles.write(output, page);
      spec.commandLine().getOut().println("Wrote " + output);
    }
  }

  private String render(KubernetesClient client) {
    var now = Instant.now();
    var graph = supergraph.read(client);
    var live = ReleasedGraph.of(client, graph.supergraph());
    var history =
        History.read(
            new StoredReleases(client, graph.supergraph()), graph.supergraph(), graph.rollouts());
    var name = history.namespace() + "/" + history.supergraph();
    var report =
        new Report(
            name,
            now,
            history,
            graph.rollouts().stream()
                .map(rollout -> RolloutView.of(graph, rollout, history.known()))
                .toList(),
            UsageView.of(live.release(), sources.read(live, live.checks(), now)));
    return Page.of("report.js", name + " · Tandem", report.text(), report).html();
  }
}
