package dev.tandemgraph.cli.steering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.subgraph.KnownRevisions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ButtonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''           | phase: Progressing, stage: Testing, step: 1 | [PAUSE, ABORT]
          ''           | phase: Paused, stage: Testing, step: 2      | [APPROVE, PAUSE, ABORT]
          paused: true | phase: Paused, stage: Testing, step: 1      | [RESUME, ABORT]
          ''           | phase: Progressing, stage: Baking, step: 3  | [ABORT]
          abort: true  | phase: Progressing, stage: Testing, step: 1 | []
          ''           | phase: Promoted, stage: Baking, step: 3     | []
          """)
  void onlyWhatWouldBeAcceptedIsOffered(String control, String status, String offered) {
    var rollout = Graphs.rollout(1, control, status);

    assertThat(Button.offered(Graphs.graph("", rollout), rollout)).hasToString(offered);
  }

  @ParameterizedTest
  @CsvSource({
    "ABORT, shop-1, new, 2, This would apply to shop-2",
    "PAUSE, shop-2, other, 2, This would apply to shop-2",
    "APPROVE, shop-2, new, 1, shop-2 has moved on from step 1 to step 2."
  })
  void whatWasOnScreenIsAllThatCanBeSteered(
      Button button, String rollout, String release, int step, String refusal) {
    var graph =
        Graphs.graph(
            "",
            Graphs.rollout(1, "", "phase: Superseded"),
            Graphs.rollout(2, "", "phase: Paused, stage: Testing, step: 2"));

    // No client, since a refusal writes nothing.
    Answer answer =
        button.press(
            null, graph, KnownRevisions.NONE, new Button.Seen(rollout, release, step), null);

    assertThat(answer.accepted()).isFalse();
    assertThat(answer.message()).startsWith(refusal);
  }
}
