package dev.tandemgraph.operator.preview;

import static dev.tandemgraph.operator.preview.Examples.preview;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PreviewTestsTest {
  private static final String SECRET =
      "headers: [{name: key, valueFrom: {secretKeyRef: {name: s, key: k}}}]";
  private static final Supergraph GRAPH =
      Examples.serving(
          "rollout: {tests: [{name: whole, query: '{a}'}, {name: elsewhere, query: '{a}', skipIn: [shop]}]}");
  private static final Subgraph SUBGRAPH =
      Resources.read(
          Subgraph.class,
          "any",
          ("{spec: {rollout: {tests: [{name: edited, query: '{old}'}, {name: writes, query: 'mutation {a}'},"
                  + " {name: signs-in, query: '{a}', %s}]}}}")
              .formatted(SECRET));

  private static List<String> planned(boolean sharesSecrets) {
    var preview =
        preview(
            "prs",
            "a",
            "subgraphs: [{name: reviews, url: u, tests: [{name: edited, query: '{new}', %s}]}, {name: users, remove: true}]"
                .formatted(SECRET));
    var stable = Resources.release(GRAPH, "products@1", "reviews@1", "users@1");
    return PreviewTests.of(preview, GRAPH, stable, key -> Optional.of(SUBGRAPH), sharesSecrets)
        .stream()
        .map(
            it ->
                "%s %s in %s: %s"
                    .formatted(
                        it.declared().subgraph(),
                        it.declared().test().name(),
                        it.declared().namespace(),
                        it.skipped() == null ? "runs" : it.skipped().split(",", 2)[0]))
        .toList();
  }

  @Test
  void mutationsNeverRunAndTheGraphsSecretsAreSentOnlyIfShared() {
    assertThat(planned(false))
        .containsExactly(
            "reviews edited in prs: runs",
            "reviews writes in default: it is a mutation",
            "reviews signs-in in default: it sends a Secret",
            "null whole in default: runs");
    assertThat(planned(true))
        .contains(
            "reviews writes in default: it is a mutation", "reviews signs-in in default: runs");
  }
}
