package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Clones the last commit, runs {@code make dist} there, and releases a change with what that gives.
 * TANDEM_CLONE names a clone in which that has been done already.
 */
@Tag("soak")
@ExtendWith(Scenario.class)
class PackagingTest {
  private static final String REGISTRY = "registry.example/platform";
  private static final String IN_NAMESPACE = "--namespace=" + Cluster.OPERATOR_NAMESPACE;

  @TempDir private static Path elsewhere;
  private static Path clone;
  private static Path downloads;

  @BeforeAll
  static void buildAClone(Shop shop) {
    clone =
        Optional.ofNullable(System.getenv("TANDEM_CLONE"))
            .map(Path::of)
            .orElseGet(PackagingTest::cloneAndBuild);
    downloads = elsewhere.resolve("downloads");
    run("cp", "--recursive", clone.resolve("dist"), downloads);
    run("env", "--chdir", downloads, "sha256sum", "--check", "SHA256SUMS");
    run(
        "tar",
        "--extract",
        "--strip-components=1",
        "--file",
        download("tandem-cli-*.tar.gz"),
        "--directory",
        elsewhere);
    for (var image : List.of("tandem-[0-9]*.image.tar", "tandem-router-*.image.tar")) {
      run(Cluster.ROOT.resolve("e2e/cluster/cluster"), "load", download(image));
    }
    Cluster.uninstall();
  }

  @AfterEach
  void removeTheOperator() {
    Cluster.uninstall();
  }

  @AfterAll
  static void restoreTheUsualInstall() {
    Cluster.install();
  }

  @Test
  void thePackagedChartAndTheArchive(Sandbox sandbox, Shop shop) {
    Cluster.helm(
            "install",
            "tandem",
            download("tandem-*.tgz").toString(),
            IN_NAMESPACE,
            "--wait",
            "--skip-crds")
        .output();

    releaseAChange(sandbox, shop, elsewhere.resolve("bin/tandem"));
  }

  @Test
  void theSingleManifestAndTheKubectlPlugin(Sandbox sandbox, Shop shop) {
    var manifest = Unchecked.get(() -> Files.readString(download("install.yaml")));
    Cluster.kubectl("apply", "--server-side", "--force-conflicts", "--filename=-")
        .reading(manifest)
        .output();

    releaseAChange(sandbox, shop, elsewhere.resolve("bin/kubectl-tandem"));
  }

  @Test
  void theClonesOwnChartAndCommand(Sandbox sandbox, Shop shop) {
    Cluster.helm(
            "install",
            "tandem",
            clone.resolve("charts/tandem").toString(),
            IN_NAMESPACE,
            "--wait",
            "--skip-crds",
            "--set=image.repository=%s/tandem,routerImage.repository=%<s/tandem-router"
                .formatted(REGISTRY))
        .output();

    releaseAChange(sandbox, shop, clone.resolve("bin/tandem"));
  }

  @Test
  void theArchiveComposesWithNoCheckoutInReach() throws IOException {
    Files.writeString(elsewhere.resolve("books.graphql"), "type Query { books: [String] }");
    Files.writeString(
        elsewhere.resolve("graph.yaml"),
        "subgraphs: {books: {routing_url: 'http://books', schema: {file: books.graphql}}}");

    assertThat(run("env", "--chdir", elsewhere, "bin/tandem", "compose", "graph.yaml"))
        .contains("BOOKS @join__graph");
  }

  private static void releaseAChange(Sandbox sandbox, Shop shop, Path tandem) {
    if (shop.supergraph().isMissingNode()) {
      shop.start(
          "spec: {router: {replicas: 1}, rollout: {steps: [{weight: 50, approval: true}], analysis: {minRequests: 10, warmUp: 0s}}}");
    }
    var load = sandbox.load(20, serial -> Shop.QUERY);
    var rollout = shop.release(Shop.reviews("reviews-v2"));
    rollout.awaitReason("AwaitingApproval");

    run("env", "--chdir", elsewhere, tandem, "promote", "--namespace", sandbox.namespace());

    rollout.awaitPhase("Promoted");
    assertThat(load.stop().failures()).isEmpty();
    assertThat(sandbox.client().query(Shop.NEW_FIELD).ok()).isTrue();
    assertThat(shop.pods("component", "router"))
        .allMatch(pod -> pod.at("/spec/containers/0/image").asText().startsWith(REGISTRY));
  }

  private static Path cloneAndBuild() {
    var folder = elsewhere.resolve("clone");
    run("git", "clone", "--quiet", Cluster.ROOT.toUri(), folder);
    run("make", "--directory", folder, "dist", "REGISTRY=" + REGISTRY);
    return folder;
  }

  private static Path download(String glob) {
    return Unchecked.get(
        () -> {
          try (var files = Files.newDirectoryStream(downloads, glob)) {
            return files.iterator().next();
          }
        });
  }

  private static String run(Object... words) {
    return new Command(Stream.of(words).map(String::valueOf).toList(), "").output();
  }
}
