package dev.tandemgraph.operator.preview;

import static dev.tandemgraph.operator.Resources.NOON;
import static dev.tandemgraph.operator.preview.Examples.preview;
import static dev.tandemgraph.operator.preview.Examples.serving;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Health;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdmittanceTest {
  private static final String RUNS = "runs";

  private static List<String> verdicts(Supergraph graph, Instant now, Preview... previews) {
    var admittance = new Admittance(List.of(previews), preview -> false, now);
    return List.of(previews).stream()
        .map(preview -> admittance.refusalOf(preview, graph).map(Health::reason).orElse(RUNS))
        .toList();
  }

  private static Preview admitted(String name, String spec, int secondsAfterNoon) {
    Preview preview = preview("default", name, spec);
    preview.setStatus(PreviewDecision.admit(preview, NOON.plusSeconds(secondsAfterNoon)).status());
    return preview;
  }

  @Test
  void aGraphHasToExistAllowPreviewsAndServe() {
    Preview preview = preview("default", "a", "");

    assertThat(verdicts(null, NOON, preview)).containsExactly("SupergraphNotFound");
    assertThat(verdicts(serving(""), NOON, preview)).containsExactly("PreviewsNotAllowed");
    assertThat(verdicts(Resources.supergraph("previews: {}"), NOON, preview))
        .containsExactly("WaitingForRelease");
  }

  @Test
  void aListOfNamespacesTakesThePlaceOfTheGraphsOwn() {
    Preview[] previews = {preview("default", "a", ""), preview("prs", "b", "")};

    assertThat(verdicts(serving("previews: {max: 1}"), NOON, previews))
        .containsExactly(RUNS, "NamespaceNotAllowed");
    assertThat(verdicts(serving("previews: {max: 1, namespaces: [prs]}"), NOON, previews))
        .containsExactly("NamespaceNotAllowed", RUNS);
  }

  @Test
  void oneThatRunsKeepsItsPlaceFromAnOlderOne() {
    assertThat(
            verdicts(
                serving("previews: {max: 2}"),
                NOON,
                preview("default", "a", ""),
                preview("default", "b", ""),
                admitted("c", "", 0)))
        .containsExactly(RUNS, "TooManyPreviews", RUNS);
  }

  @Test
  void anAdmissionCountsBeforeTheCacheShowsIt() {
    Preview older = preview("default", "a", "");
    Preview newer = preview("default", "b", "");

    var admittance = new Admittance(List.of(older, newer), newer::equals, NOON);

    assertThat(admittance.refusalOf(older, serving("previews: {max: 1}"))).isPresent();
  }

  @Test
  void aLowerLimitStopsThoseThatStartedLast() {
    assertThat(
            verdicts(
                serving("previews: {max: 1}"), NOON, admitted("a", "", 2), admitted("b", "", 1)))
        .containsExactly("TooManyPreviews", RUNS);
  }

  @Test
  void itStaysExpiredUntilItsSpecChanges() {
    Supergraph graph = serving("previews: {}");
    Preview preview = admitted("a", "ttl: 1m", 0);
    Instant later = NOON.plusSeconds(60);

    assertThat(verdicts(graph, later.minusMillis(1), preview)).containsExactly(RUNS);
    assertThat(verdicts(graph, later, preview)).containsExactly("Expired");
    preview.setStatus(
        PreviewDecision.refuse(preview, Health.stalled("Expired", ""), later).status());
    assertThat(verdicts(graph, later, preview)).containsExactly("Expired");

    preview.getMetadata().setGeneration(2L);
    assertThat(verdicts(graph, later, preview)).containsExactly(RUNS);
    assertThat(Admittance.expiresAt(preview, later)).isEqualTo(later.plusSeconds(60));
  }
}
