package dev.tandemgraph.operator.supergraph;

import static dev.tandemgraph.operator.Resources.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.Resources;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Annotations that the {@code tandem} command would not write. */
class RequestsTest {
  private static final String FREEZE =
      "{\"action\": \"Freeze\", \"by\": \"ann\\n\\u001b[2J\", \"duration\": \"1h\"}";

  private final Supergraph graph = Resources.supergraph("");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "true",
        "null",
        "{}",
        "[]",
        "{\"action\": \"Thaw\"}",
        "{\"action\": \"Abort\"}",
        "{\"action\": \"Freeze\", \"duration\": \"soon\"}"
      })
  void whatIsNoRequestToFreezeIsRefusedAndLiftsNothing(String value) {
    ask(FREEZE, NOON);

    SupergraphStatus status = ask(value, NOON);

    assertThat(status.requests())
        .singleElement()
        .satisfies(
            answer -> {
              assertThat(answer.state()).isEqualTo(RequestStatus.State.REFUSED);
              assertThat(answer.message()).contains(Request.FREEZE_ANNOTATION);
            });
    assertThat(status.freeze()).isNotNull();
  }

  @Test
  void aRequestThatIsTooLongIsNotCopiedIntoTheStatus() {
    SupergraphStatus status =
        ask("{\"action\": \"Freeze\", \"reason\": \"%s\"}".formatted("a".repeat(100_000)), NOON);

    assertThat(status.requests().get(0).message()).contains("at most 1000 characters");
    assertThat(status.requests().get(0).request()).isNull();
  }

  @Test
  void aFreezeForATimeEndsThoughItsAnnotationStaysAndOutlastsItsRemoval() {
    assertThat(ask(FREEZE, NOON).freeze().message())
        .isEqualTo("The Supergraph is frozen until 2026-01-01T13:00:00Z. ann [2J froze it.");
    assertThat(ask(null, NOON.plusSeconds(3599)).freeze()).isNotNull();
    assertThat(ask(FREEZE, NOON.plusSeconds(3600)).freeze()).isNull();
  }

  private SupergraphStatus ask(String value, Instant now) {
    graph
        .getMetadata()
        .setAnnotations(value == null ? Map.of() : Map.of(Request.FREEZE_ANNOTATION, value));
    var snapshot =
        new SupergraphSnapshot(
            graph,
            List.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Set.of(),
            Set.of(),
            Set.of(),
            Optional.empty(),
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Resources.IMAGES,
            Resources.NO_BUILDS,
            now);
    graph.setStatus(Decision.of(snapshot).status(graph, List.of()));
    return graph.getStatus();
  }
}
