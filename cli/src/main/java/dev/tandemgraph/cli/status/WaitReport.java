package dev.tandemgraph.cli.status;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.ChangeEvidence;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.stored.FailureReport;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.status.Sighting.Outcome;
import dev.tandemgraph.cli.steering.Graph;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code tandem wait} ends with. Its JSON form is a public format. */
record WaitReport(
    int formatVersion,
    String kind,
    String namespace,
    String name,
    Outcome outcome,
    String reason,
    String message,
    @Nullable RevisionSummary revision,
    List<ChangeEvidence> coverage,
    @Nullable Failure failure,
    @Nullable PreviewStatus preview) {

  private static final int FAILURE_LINES = 100;

  static WaitReport read(KubernetesClient client, Sighting last, Optional<FailureReport> report) {
    RevisionSummary summary = null;
    List<ChangeEvidence> coverage = List.of();
    Failure failure = null;
    String revision = last.revision();
    if (last.resource() instanceof Subgraph subgraph && revision != null) {
      summary = subgraph.getStatus().summaryOf(revision);
      List<CanaryRollout> rollouts = rolloutsOf(client, subgraph, revision);
      if (last.outcome() == Outcome.FAILED) {
        var rolledBack =
            rollouts.stream().filter(it -> it.getStatus().phase() == Phase.ROLLED_BACK).findFirst();
        failure = Failure.of(revision, rolledBack, report);
      } else {
        coverage =
            rollouts.stream()
                .flatMap(rollout -> rollout.getStatus().coverage().stream())
                .filter(evidence -> revision.equals(evidence.change().to()))
                .toList();
      }
    }
    Key key = Key.of(last.resource());
    return new WaitReport(
        1,
        last.resource().getKind(),
        key.namespace(),
        key.name(),
        requireNonNull(last.outcome()),
        last.reason(),
        last.message(),
        summary,
        coverage,
        failure,
        last.resource() instanceof Preview preview
                && preview.getStatus().observedGeneration() == preview.getMetadata().getGeneration()
            ? preview.getStatus()
            : null);
  }

  /** The outcome is in the Subgraph itself, so it does not take the right to read these. */
  private static List<CanaryRollout> rolloutsOf(
      KubernetesClient client, Subgraph subgraph, String revision) {
    try {
      return Supergraphs.keysOf(subgraph).stream()
          .flatMap(key -> Supergraphs.ifAllowed(Supergraphs.resource(client, key)).stream())
          .flatMap(graph -> StatusReport.lastOf(Graph.of(client, graph), revision).stream())
          .toList();
    } catch (KubernetesClientException e) {
      if (e.getCode() == HTTP_FORBIDDEN) {
        return List.of();
      }
      throw e;
    }
  }

  String text() {
    String headline =
        "%s %s/%s%s %s"
            .formatted(
                kind,
                namespace,
                name,
                revision == null ? "" : " " + revision.describe(),
                switch (outcome) {
                  case LIVE -> "is live.";
                  case FAILED -> "has failed: " + reason;
                  case REPLACED, DELETED, TIMED_OUT -> "is not live: " + reason;
                });
    return Terminal.printable(
        Terminal.paragraphs(
            Stream.of(
                    Stream.of(headline + "\n" + message),
                    Stream.ofNullable(preview).map(PreviewText::tests),
                    coverage.stream().map(EvidenceText::coverage),
                    Stream.ofNullable(failure).map(it -> EvidenceText.failure(it, FAILURE_LINES)))
                .flatMap(part -> part)));
  }
}
