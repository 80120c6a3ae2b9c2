package dev.tandemgraph.cli.status;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.stored.FailureReport;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.cluster.Reference;
import dev.tandemgraph.cli.cluster.Subgraphs;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.ExitCode;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.status.Sighting.Outcome;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tandem wait}. */
@Command(
    description = "Waits until a change is live, or until it is clear that it will not be.",
    exitCodeList = {
      "0:The change is live, or the preview serves.",
      "1:It was refused, rolled back, replaced or deleted.",
      "2:The time ran out, or the command could not run."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WaitCommand implements Callable<Integer> {
  /** After these, the operator takes a few seconds to gather logs and errors. */
  private static final Set<String> REPORTED = Set.of("RolledBack", "ProgressDeadlineExceeded");

  private static final int REPORT_TRIES = 5;

  private enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Parameters(
      paramLabel = "RESOURCE",
      description = "Wait for subgraph/NAME, supergraph/NAME or preview/NAME.")
  private String resource;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Give up after this long, such as 30m. Default: never.")
  private @Nullable String timeout;

  @Option(
      names = {"-o", "--output", "--format"},
      paramLabel = "FORMAT",
      description = "Print text (the default), json or, for a preview, markdown.")
  private Format format = Format.TEXT;

  @Mixin private ClusterOptions cluster;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    if (format == Format.MARKDOWN && !Reference.parse(resource).isPreview()) {
      throw new CommandException("--output markdown is only for preview/NAME");
    }
    Instant deadline = deadline();
    WaitReport report =
        cluster.call(
            client -> {
              Sighting last = follow(client, deadline);
              return WaitReport.read(client, last, failureReport(client, last));
            });
    spec.commandLine()
        .getOut()
        .println(
            switch (format) {
              case TEXT -> report.text();
              case JSON -> StatusCommand.json(report);
              case MARKDOWN -> PreviewText.markdown(report, report.preview());
            });
    return switch (report.outcome()) {
      case LIVE -> ExitCode.OK;
      case FAILED, REPLACED, DELETED -> ExitCode.NO;
      case TIMED_OUT -> ExitCode.COULD_NOT_RUN;
    };
  }

  private Instant deadline() {
    try {
      return timeout == null ? Instant.MAX : Instant.now().plus(Durations.parse(timeout));
    } catch (IllegalArgumentException e) {
      throw new CommandException("--timeout: " + e.getMessage(), e);
    }
  }

  private Sighting follow(KubernetesClient client, Instant deadline) {
    Sighting seen = Sighting.of(find(client));
    // A retry, or an edit to a ConfigMap or Deployment that it refers to, changes no generation.
    // So an outcome that is there from the start may be the last change's, and is read again.
    if (seen.outcome() != null) {
      seen = next(client, seen);
    }
    String shown = "";
    while (seen.outcome() == null) {
      if (Instant.now().isAfter(deadline)) {
        return seen.ending(
            Outcome.TIMED_OUT,
            seen.reason(),
            "The time ran out after %s. %s".formatted(timeout, seen.message()));
      }
      // Counts change all the time, and are not worth a line.
      String gist = seen.message().replaceAll("(?<!(?i:step) )\\b\\d[\\w.]*", "");
      if (!gist.equals(shown)) {
        spec.commandLine().getErr().println(Terminal.printable(seen.message()));
        shown = gist;
      }
      seen = next(client, seen);
    }
    return seen;
  }

  private HasMetadata find(KubernetesClient client) {
    Reference reference = Reference.parse(resource);
    if (reference.isSupergraph()) {
      return Supergraphs.one(client, reference.name());
    }
    if (reference.isPreview()) {
      return preview(client, reference.name());
    }
    if (reference.prefix() != null && !reference.isSubgraph()) {
      throw new CommandException(
          "cannot wait for \"%s\"; name subgraph/NAME, supergraph/NAME or preview/NAME"
              .formatted(resource));
    }
    return Subgraphs.named(client, reference.name());
  }

  private static Preview preview(KubernetesClient client, String name) {
    return Optional.of(name)
        .filter(valid -> valid.matches(Api.OBJECT_NAME))
        .map(valid -> client.resources(Preview.class).withName(valid).get())
        .orElseThrow(
            () ->
                new CommandException(
                    "there is no Preview \"%s\" in namespace %s"
                        .formatted(name, client.getNamespace())));
  }

  private Sighting next(KubernetesClient client, Sighting seen) {
    return polling().next(() -> seen.then(client.resource(seen.resource()).get()), seen);
  }

  private Optional<FailureReport> failureReport(KubernetesClient client, Sighting last) {
    String revision = last.revision();
    if (!(last.resource() instanceof Subgraph subgraph)
        || revision == null
        || last.outcome() == Outcome.LIVE) {
      return Optional.empty();
    }
    Key key = Key.of(subgraph);
    Optional<FailureReport> report = Failure.report(client, key, revision);
    int tries =
        last.outcome() == Outcome.FAILED && REPORTED.contains(last.reason()) ? REPORT_TRIES : 0;
    for (; report.isEmpty() && tries > 0; tries--) {
      report = polling().next(() -> Failure.report(client, key, revision), report);
    }
    return report;
  }

  private Polling polling() {
    return new Polling(spec.commandLine().getErr());
  }
}
