package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A pull request's life, with examples/ci, while clients use the graph. */
@ExtendWith(Scenario.class)
class PreviewTest {
  private static final String NAME = "reviews-pr-123";
  private static final String TESTS =
      """
      spec:
        rollout:
          tests:
            - {name: adds, query: 'mutation { addReview(id: "1", upc: 1, authorId: 1, stars: 5, body: "") { id } }'}
            - {name: wrong, query: '{ latestReviews { stars } }', expect: {data: {latestReviews: [{stars: 0}]}}}
      """;

  @AutoClose private final Sandbox home = new Sandbox("pull-requests");
  @TempDir private Path folder;

  @Test
  void aPreviewServesApartFromClientsFollowsTheGraphAndGoes(Sandbox sandbox, Shop shop)
      throws IOException {
    var previews = new Previews(sandbox, home);
    shop.start(
        """
        spec:
          previews: {max: 1, namespaces: [%s]}
          router:
            replicas: 1
            env: [{name: API_KEY, value: hush}]
            config: {headers: {all: {request: [{insert: {name: x-key, value: '${env.API_KEY}'}}]}}}
          rollout: {steps: [{weight: 50}], analysis: {warmUp: 0s, minRequests: 10, latency: {slack: 10s}}}
        """
            .formatted(home.namespace()),
        Shop.manifest("reviews").merge(TESTS));
    var load = sandbox.load(10, serial -> Shop.QUERY);
    Command job = job(sandbox);

    String comment = job.with("up", "123", "tandem-shop:0.1.0").output();

    assertThat(comment)
        .contains(
            "is ready",
            "`http://%s-preview.%s.svc/graphql`".formatted(NAME, home.namespace()),
            "Composition: passed",
            "Live usage: passed",
            "`has-averages` of `reviews`: passed",
            "`adds` of `reviews`: skipped",
            "`wrong` of `reviews`: **failed",
            "lacks headers.all.request[0]");
    previews.await(NAME, "Serving");
    assertThat(previews.query(NAME, "query Previewed " + Shop.NEW_FIELD).toString())
        .contains("averageStars")
        .doesNotContain("errors");
    assertThat(sandbox.client().query(Shop.NEW_FIELD).ok()).isFalse();
    assertThat(previews.pods(NAME))
        .hasSize(2)
        .allSatisfy(
            pod -> assertThat(pod.toString()).doesNotContain("hush", "serviceAccountToken"));
    printCost(previews);

    home.apply(previews.manifest("next", "[]"));
    previews.await("next", "TooManyPreviews");
    String revision = previews.json(NAME).at("/status/release/revisions/0").asText();
    var rollout = shop.release(Shop.manifest("products").withEnv("BUILD", "2"));
    rollout.awaitPhase("Promoted");
    shop.awaitGone(rollout.oldRevision());
    previews.await(NAME, "Serving");

    assertThat(previews.json(NAME).at("/status/release/stable").asText())
        .isEqualTo(Json.status(shop.supergraph(), "stableRelease"));
    assertThat(previews.query(NAME, "{ products { name averageStars } }").toString())
        .contains("Tandem bicycle", "averageStars")
        .doesNotContain("errors");
    assertThat(new Shop(home).accessLog(revision, "mutation")).isEmpty();
    assertThat(new Shop(home).accessLog(revision, "request"))
        .extracting(Shop.LogEntry::subject)
        .isNotEmpty()
        .doesNotContainAnyElementsOf(
            sandbox.watch("pods").history().stream()
                .map(pod -> Json.status(pod, "podIP"))
                .toList());
    assertThat(sandbox.tandem("usage", "Product.name", "-o", "json").output())
        .contains("Catalogue");
    assertThat(sandbox.tandem("usage", "Query.products", "-o", "json").output())
        .doesNotContain("Previewed");

    job.with("down", "123").output();
    previews.await("next", "Serving");
    home.apply(previews.manifest("next", "[]").merge("spec: {ttl: 1s}"));
    previews.await("next", "Expired");
    previews.awaitGone(NAME);
    previews.awaitGone("next");

    assertThat(Json.status(previews.json("next"), "url")).isEmpty();
    assertThat(ArgoHealth.install(folder).of(List.of(previews.json("next"))).get(0))
        .startsWith("Suspended Expired");
    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void theApplicationSetMakesAPreviewThatTheApiServerTakes() throws IOException {
    String set = Files.readString(Cluster.ROOT.resolve("examples/ci/argocd-previews.yaml"));
    var kustomize =
        Json.parseYaml(
                set.substring(set.indexOf("\n---\n"))
                    .replace("{{.number}}", "7")
                    .replace("{{.head_sha}}", "abc"))
            .at("/spec/template/spec/source/kustomize");
    Files.writeString(
        folder.resolve("kustomization.yaml"),
        new Manifest(kustomize)
            .merge(
                "resources: ['%s']"
                    .formatted(folder.relativize(Cluster.ROOT.resolve("examples/ci/preview"))))
            .json()
            .toString());

    var preview =
        home.kubectl("create", "--dry-run=server", "-ojson", "-k", folder.toString()).json();

    assertThat(Json.name(preview)).isEqualTo("reviews-pr-7");
    assertThat(preview.findValuesAsText("image"))
        .singleElement()
        .asString()
        .endsWith("reviews:abc");
  }

  /** The example's script, as an account that has only the role for Previews. */
  private Command job(Sandbox graph) throws IOException {
    home.kubectl("apply", "--filename=examples/ci/previewer.yaml").output();
    var account = Team.withAccount(home, "tandem-previewer", folder);
    assertThat(account.kubectl("auth", "can-i", "create", "subgraphs").attempt().out())
        .startsWith("no");
    Path manifest =
        Files.writeString(
            folder.resolve("preview.json"),
            Manifest.read("examples/ci/preview/preview.yaml")
                .merge("spec: {supergraph: {namespace: %s}}".formatted(graph.namespace()))
                .json()
                .toString());
    return Command.of(Path.of("env"))
        .with(
            "KUBECONFIG=" + account.kubeconfig(),
            "MANIFEST=" + manifest,
            "PATH=%s:%s:%s"
                .formatted(
                    Cluster.ROOT.resolve("bin"),
                    Cluster.STATE.resolve("bin"),
                    System.getenv("PATH")),
            "examples/ci/preview/run");
  }

  private void printCost(Previews previews) {
    JsonNode preview = previews.json(NAME);
    var ready =
        Duration.between(
            Instant.parse(preview.at("/metadata/creationTimestamp").asText()),
            Instant.parse(Json.condition(preview, "Ready").path("lastTransitionTime").asText()));
    System.out.printf("A preview was ready %d s after it was applied.%n", ready.toSeconds());
    String router = Json.name(new Shop(home).pods("component", "preview-router").get(0));
    home.kubectl("exec", router, "--", "node", "-p", "fs.readFileSync('/proc/1/status', 'utf8')")
        .output()
        .lines()
        .filter(line -> line.matches("(Name|VmRSS|RssAnon):.*"))
        .forEach(line -> System.out.println("  Its router: " + line));
  }
}
