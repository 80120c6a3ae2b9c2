package dev.tandemgraph.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.Invocation;
import dev.tandemgraph.cli.compose.Workspace;
import dev.tandemgraph.cli.live.ShopCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code tandem check} with several contexts, and with {@code checks.usageFrom}. */
class SeveralGraphsTest extends Workspace {
  private static final String WITHOUT_BODY = ShopCluster.REVIEWS.replace("body:", "text:");
  private static final String VIA_SECRET = "{supergraph: shop, kubeconfigSecretRef: {name: %s}}";

  @AutoClose private ShopCluster staging;
  @AutoClose private ShopCluster production;
  private Path kubeconfig;

  @BeforeEach
  void start() throws IOException {
    staging = new ShopCluster(Files.createDirectory(directory.resolve("staging")));
    production = new ShopCluster(Files.createDirectory(directory.resolve("production")));
    kubeconfig =
        write(
            "kubeconfig",
            """
      clusters:
        - {name: staging, cluster: {server: "%s"}}
        - {name: production, cluster: {server: "%s"}}
      contexts:
        - {name: staging, context: {cluster: staging, namespace: shop}}
        - {name: production, context: {cluster: production, namespace: shop}}
      """
                .formatted(staging.url(), production.url()));
  }

  @Test
  void aChangeMustPassInEveryContext() {
    staging.acceptOnReviews("Review.body");

    var result = check(WITHOUT_BODY, "--context=staging", "--context=production");

    assertThat(result.exitCode()).as(result.err()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "shop (context staging) passes",
            "Bodies from ios 3.1",
            "shop (context production) fails");
    assertThat(check(WITHOUT_BODY, "--context=staging", "--context=staging").exitCode()).isZero();
  }

  @Test
  void aContextThatCannotBeReadIsNoPass() {
    production.forbid("shop");

    assertThat(check(ShopCluster.REVIEWS, "--context=staging", "--context=production").exitCode())
        .isEqualTo(2);
    assertThat(check(ShopCluster.REVIEWS, "--context=staging", "--context=other").err())
        .contains("no context \"other\"");
  }

  @Test
  void otherCommandsTakeOneContext() {
    var result =
        Invocation.of(
            "status", "--context=staging", "--context=production", "--kubeconfig", kubeconfig);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("only `tandem check`");
  }

  @Test
  void namesTheClientsOfASourceInTheSameCluster() throws IOException {
    staging.addGraph(
        "next",
        "checks: {usageFrom: [{supergraph: shop}, {supergraph: next}]}",
        ShopCluster.REVIEWS);

    assertThat(check(WITHOUT_BODY, "--context=staging", "--supergraph=next").out())
        .contains("Bodies from ios 3.1 of Supergraph shop/shop (42 calls")
        .doesNotContain("of Supergraph shop/next");
    assertThat(removeAnUnusedField("--supergraph=next").exitCode()).isZero();
  }

  @Test
  void aSourceThatTheCallerMayNotReadMakesUsageUnknown() throws IOException {
    staging.addGraph(
        "next", "checks: {usageFrom: [{supergraph: shop, namespace: live}]}", ShopCluster.REVIEWS);
    staging.forbid("live");

    var result = removeAnUnusedField("--supergraph=next");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .contains("its usage is unknown", "for Supergraph live/shop, its cluster refused");
  }

  @Test
  void eachSourceInAnotherClusterNeedsAContextOrARecord() throws IOException {
    staging.addGraph(
        "one",
        "checks: {usageFrom: [%s]}".formatted(VIA_SECRET.formatted("eu")),
        ShopCluster.REVIEWS);
    staging.addGraph(
        "two",
        "checks: {usageFrom: [%s, %s]}"
            .formatted(VIA_SECRET.formatted("eu"), VIA_SECRET.formatted("us")),
        ShopCluster.REVIEWS);
    production.addGraph("one", "", ShopCluster.REVIEWS);
    production.addGraph("two", "", ShopCluster.REVIEWS);
    var record =
        "--usage-record="
            + Files.write(directory.resolve("usage.json.gz"), ShopCluster.usageRecord());

    assertThat(removeAnUnusedField("--supergraph=one").out())
        .contains("fails", "for Supergraph shop/shop (via Secret eu), no context leads");
    assertThat(removeAnUnusedField("--supergraph=one", "--context=production").exitCode()).isZero();
    assertThat(removeAnUnusedField("--supergraph=one", record).exitCode()).isZero();
    assertThat(removeAnUnusedField("--supergraph=two", "--context=production").out())
        .contains("two (context staging) fails", "(via Secret us)");
  }

  @Test
  void anExportDoesNotVouchForItsSources() throws IOException {
    staging.addGraph("next", "checks: {usageFrom: [{supergraph: shop}]}", ShopCluster.REVIEWS);
    staging.run("export", directory.resolve("next"), "--supergraph=next");
    staging.run("export", directory.resolve("live"), "--supergraph=shop");
    var against = "--against=" + directory.resolve("next");

    assertThat(removeAnUnusedField(against).out())
        .contains("fails", "for Supergraph shop, nothing is known offline");
    assertThat(
            removeAnUnusedField(
                    against, "--usage-record=" + directory.resolve("live/usage.json.gz"))
                .exitCode())
        .isZero();
  }

  private Invocation removeAnUnusedField(String... options) {
    return check(
        ShopCluster.REVIEWS.replace("flagged", "marked"),
        Stream.concat(Stream.of("--context=staging"), Stream.of(options)).toArray(String[]::new));
  }

  private Invocation check(String reviews, String... options) {
    return Invocation.of(
        Stream.concat(
                Stream.of("check", write("reviews.graphql", reviews), "--kubeconfig", kubeconfig),
                Stream.of(options))
            .toArray());
  }
}
