package dev.tandemgraph.cli.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.cli.Invocation;
import dev.tandemgraph.cli.live.ShopCluster;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaitForPreviewTest {
  private static final String ODD = "```\\n@all [x](y) <b>\\u001b";

  @AutoClose private ShopCluster cluster;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cluster = new ShopCluster(folder);
  }

  private Invocation await(String format, int observed, boolean ready, String message) {
    cluster.put(
        "/apis/tandemgraph.dev/v1alpha1/namespaces/shop/previews/pr-1",
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Preview
        metadata: {name: pr-1, namespace: shop, uid: u, generation: 2}
        spec: {supergraph: {name: shop}, ttl: 3d}
        status:
          observedGeneration: %1$d
          url: http://pr-1-preview.shop.svc/graphql
          expiresAt: "2026-01-04T00:00:00Z"
          composition: {passed: true, message: It composes.}
          check: {passed: false, message: "%5$s", digest: d}
          notes: [Replicas have no effect.]
          tests:
            - {name: reads, subgraph: reviews, state: Passed, digest: a}
            - {name: whole, state: Failed, message: "%5$s", digest: b}
          conditions:
            - {type: Ready, status: "%2$s", reason: %4$s, message: "%5$s", lastTransitionTime: "2026-01-01T00:00:00Z"}
            - {type: Stalled, status: "%3$s", reason: %4$s, message: "", lastTransitionTime: "2026-01-01T00:00:00Z"}
        """
            .formatted(
                observed,
                ready ? "True" : "False",
                ready ? "False" : "True",
                ready ? "Serving" : "CompositionFailed",
                message));
    return cluster.run("wait", "preview/pr-1", "--timeout=0s", "-o", format);
  }

  @Test
  void theCommentHasTheAddressAndTheResultsAsText() {
    var run = await("markdown", 2, true, ODD);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
            ### Tandem: preview `shop/pr-1` is ready

            It serves at `http://pr-1-preview.shop.svc/graphql` until 2026-01-04T00:00:00Z.

            - Composition: passed. `It composes.`
            - Live usage: **failed.**

            ```text
            '''
            @all [x](y) <b>\s
            ```

            - **Note:** `Replicas have no effect.`
            - Test `whole` of the Supergraph: **failed.** `''' @all [x](y) <b> `
            - Test `reads` of `reviews`: passed.
            """);
  }

  @Test
  void aPreviewThatCannotServeFailsWithTheReason() {
    var run = await("markdown", 2, false, "It clashes.");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            "### Tandem: preview `shop/pr-1` is not ready: `CompositionFailed`\n\n```text\nIt clashes.\n```\n");
  }

  @Test
  void textAndJsonHaveTheTestsButNeverAnEarlierSpecs() {
    assertThat(await("text", 2, true, "No.").out()).containsPattern("reads +reviews +Passed");
    assertThat(
            Json.read(await("json", 2, true, "No.").out(), JsonNode.class)
                .at("/preview/url")
                .asText())
        .isEqualTo("http://pr-1-preview.shop.svc/graphql");

    var early = await("json", 1, true, "No.");

    assertThat(early.exitCode()).isEqualTo(2);
    assertThat(early.out()).doesNotContain("reads");
  }

  @Test
  void mistakesAreNamed() {
    assertThat(cluster.run("wait", "preview/a/b").err()).contains("there is no Preview \"a/b\"");
    assertThat(cluster.run("wait", "subgraph/a", "-o", "markdown").err())
        .contains("only for preview/NAME");
  }
}
