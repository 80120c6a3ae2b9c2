package dev.tandemgraph.cli.live;

import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.cli.compose.GraphLoader;
import dev.tandemgraph.cli.io.CommandException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says where the live graph is, as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class LiveOptions {
  @Option(
      names = "--against",
      paramLabel = "CONFIG",
      description =
          "Work offline, taking the live graph from the folder of `tandem export`, a composed supergraph, a Rover config, manifests or schemas."
              + " Repeatable for manifests and schemas. Default: the cluster.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--supergraph",
      paramLabel = "NAME",
      description = "Use this Supergraph, if there are several.")
  private @Nullable String supergraph;

  @Mixin private ClusterOptions cluster;

  /** The other contexts that were given, in one of {@link #eachContext}. */
  private List<ClusterOptions> others = List.of();

  /** The same options, once for each context. Files have none. */
  public List<LiveOptions> eachContext() {
    var clusters = cluster.eachContext();
    if (!files.isEmpty()) {
      if (clusters.size() > 1) {
        throw new CommandException("--against works offline, so it takes no contexts");
      }
      return List.of(this);
    }
    return clusters.stream()
        .map(
            each -> {
              var one = new LiveOptions();
              one.supergraph = supergraph;
              one.cluster = each;
              one.others = clusters.stream().filter(other -> !other.equals(each)).toList();
              return one;
            })
        .toList();
  }

  /** The context's name, if there are several. */
  public Optional<String> contextAmongSeveral() {
    return others.isEmpty() ? Optional.empty() : Optional.ofNullable(cluster.context());
  }

  public UsageFrom usageFrom() {
    return new UsageFrom(others);
  }

  public @Nullable String supergraph() {
    return supergraph;
  }

  /**
   * Runs the work on one graph: the one that an option names, else {@code fallback}, else the only
   * one.
   */
  public <T> T withOne(GraphLoader loader, @Nullable String fallback, Function<LiveGraph, T> work) {
    var name = supergraph == null ? fallback : supergraph;
    return files.isEmpty()
        ? cluster.call(
            client -> work.apply(ReleasedGraph.of(client, Supergraphs.one(client, name))))
        : work.apply(FileGraph.read(loader, files, name));
  }

  /**
   * Runs the work on every graph of the namespace that has a release, unless an option names one.
   */
  public <T> T withEach(GraphLoader loader, Function<List<LiveGraph>, T> work) {
    if (supergraph != null || !files.isEmpty()) {
      return withOne(loader, null, graph -> work.apply(List.of(graph)));
    }
    return cluster.call(
        client -> {
          var all = Supergraphs.all(client);
          var released =
              all.stream().filter(each -> each.getStatus().stableRelease() != null).toList();
          return work.apply(
              (released.isEmpty() ? all : released)
                  .stream().<LiveGraph>map(each -> ReleasedGraph.of(client, each)).toList());
        });
  }
}
