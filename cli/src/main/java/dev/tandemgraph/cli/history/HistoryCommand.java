package dev.tandemgraph.cli.history;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.FormatOption;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.live.ReleasedGraph;
import dev.tandemgraph.cli.steering.GraphParameter;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tandem history}. */
@Command(
    description = "Shows past releases and rollouts, and what each changed.",
    footer =
        "%nWHEN is a release, a time such as 2026-03-31T14:00Z, or a date, which means its end in UTC.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class HistoryCommand implements Runnable {
  private static final int CHANGES_SHOWN = 20;

  private record Snapshot(int formatVersion, String release, String apiSdl, String supergraphSdl) {}

  @Mixin private GraphParameter supergraph;

  @Option(
      names = "--at",
      paramLabel = "WHEN",
      description = "Print the schema that clients had then.")
  private @Nullable String at;

  @Option(names = "--from", paramLabel = "WHEN", description = "List the changes since then.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "WHEN",
      description = "With --from, list the changes up to then. Default: the live release.")
  private @Nullable String to;

  @Mixin private FormatOption format;
  @Mixin private ClusterOptions cluster;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if ((at != null && from != null) || (to != null && from == null)) {
      throw new CommandException("give either --at, or --from with an optional --to");
    }
    spec.commandLine().getOut().println(cluster.call(this::render));
  }

  private String render(KubernetesClient client) {
    var graph = supergraph.read(client);
    var stored = new StoredReleases(client, graph.supergraph());
    if (at != null) {
      var release = stored.get(stored.resolve(at));
      return format.json()
          ? Json.write(new Snapshot(1, release.id(), release.apiSdl(), release.supergraphSdl()))
          : release.apiSdl().stripTrailing();
    }
    if (from != null) {
      var first = stored.resolve(from);
      var last =
          to == null
              ? ReleasedGraph.of(client, graph.supergraph()).release().id()
              : stored.resolve(to);
      var difference = stored.difference(first, last);
      return format.json() ? Json.write(difference) : Terminal.printable(text(difference));
    }
    var history = History.read(stored, graph.supergraph(), graph.rollouts());
    return format.json() ? Json.write(history) : Terminal.printable(text(history));
  }

  private static String text(Difference difference) {
    return "From release %s to %s".formatted(difference.from(), difference.to())
        + details(difference.subgraphs(), difference.changes(), Integer.MAX_VALUE);
  }

  public static String text(History history) {
    var sections = new ArrayList<String>();
    for (var period : history.releases()) {
      sections.add(
          "Release %s, live from %s%s%s%s"
                  .formatted(
                      period.release(),
                      period.since(),
                      period.until() == null ? "" : " to " + period.until(),
                      period.rollout() == null ? "" : ", by " + period.rollout(),
                      period.rollback() ? ", as a rollback" : "")
              + details(period.subgraphs(), period.changes(), CHANGES_SHOWN));
    }
    if (sections.isEmpty()) {
      sections.add("No release has been live yet.");
    }
    sections.add(
        Terminal.table(
            List.of("ROLLOUT", "PHASE", "STARTED", "CHANGES", "MESSAGE"),
            history.rollouts().stream()
                .map(
                    each ->
                        List.of(
                            each.name(),
                            each.describePhase(),
                            requireNonNullElse(each.startedAt(), "-"),
                            each.describeChanges(history.known()),
                            each.message().lines().findFirst().orElse("")))));
    return String.join("\n\n", sections).stripTrailing();
  }

  private static String details(
      List<History.Version> subgraphs, @Nullable List<SchemaChange> changes, int limit) {
    var lines = new ArrayList<String>();
    subgraphs.forEach(each -> lines.add((each.changed() ? "* " : "  ") + each.describe()));
    if (changes != null) {
      changes.stream().limit(limit).forEach(change -> lines.add(change.line()));
      if (changes.size() > limit) {
        lines.add("and " + (changes.size() - limit) + " more, which --from and --to list");
      } else if (changes.isEmpty()) {
        lines.add("The schema is unchanged.");
      }
    }
    return lines.stream().map(line -> "\n  " + line).collect(joining());
  }
}
