package dev.tandemgraph.cli.status;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.steering.Graphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlookTest {
  private static String ready(String status, String reason) {
    return "conditions: [{type: Ready, status: '%s', reason: %s, message: Why.}]"
        .formatted(status, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Serving            | Testing           | phase: Progressing, weight: 10          | RollingOut  | RUNNING | The change to reviews answers 10% of requests
          Serving            | AwaitingApproval  | phase: Paused                           | RollingOut  | WAITING | The change to reviews waits for approval
          RoutersUnavailable | AwaitingApproval  | phase: Paused                           | RollingOut  | FAILED  | No router of the stable release is ready
          Serving            | LatencyExceeded   | phase: Progressing, outcome: RolledBack | RollingOut  | FAILED  | The change to reviews is being rolled back: it answered too slowly
          Serving            | ErrorRateExceeded | phase: RolledBack                       | RolledBack  | FAILED  | The change to reviews was rolled back: too many requests failed
          Serving            | ErrorRateExceeded | phase: RolledBack                       | Live        | FINE    | Every change is live
          RollingOut         | Testing           | phase: Progressing, weight: 10          | Live        | RUNNING | The change to reviews answers 10% of requests
          Queued             | Promoted          | phase: Promoted                         | Live        | RUNNING | A change to the graph itself is not live yet
          Serving            | Promoted          | phase: Promoted                         | CheckFailed | FAILED  | A change to reviews is held back: it did not pass the checks
          Serving            | Promoted          | phase: Promoted                         | Queued      | RUNNING | 1 change is not live yet
          """)
  void aGraphIsSummedUpByWhatIsMostPressing(
      String graphReason,
      String reason,
      String status,
      String standing,
      Outlook.Urgency urgency,
      String headline) {
    var graph =
        Graphs.graph(
            "observedGeneration: 2, %s, subgraphs: [{name: reviews, revision: r1, standing: %s}]"
                .formatted(
                    ready(graphReason.equals("Serving") ? "True" : "False", graphReason), standing),
            Graphs.rollout(
                1, "", "stage: Testing, %s, %s".formatted(status, ready("False", reason))));

    assertThat(Outlook.of(graph))
        .extracting(Outlook::urgency, Outlook::headline)
        .containsExactly(urgency, headline);
  }

  @ParameterizedTest
  @CsvSource({
    "Unsupported, A change to the graph itself is held back",
    "ReleaseLost, The graph is stalled: ReleaseLost"
  })
  void aStalledGraphNeedsAttention(String reason, String headline) {
    var graph =
        Graphs.graph(
            "observedGeneration: 2, "
                + ready("False", reason).replace("[", "[{type: Stalled, status: 'True'}, "));

    assertThat(Outlook.of(graph))
        .extracting(Outlook::urgency, Outlook::headline)
        .containsExactly(Outlook.Urgency.FAILED, headline);
  }
}
