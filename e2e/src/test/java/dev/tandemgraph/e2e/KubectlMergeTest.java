package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The results that the operator's merge of a podTemplate is tested against are kubectl's own. */
class KubectlMergeTest {
  @Test
  void kubectlGivesTheResultOfEachExample() throws IOException {
    var file = Cluster.ROOT.resolve("operator/src/test/resources/strategic-merge.yaml");

    assertThat(Json.parseYaml(Files.readString(file)).get("examples"))
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(
                        Cluster.kubectl("patch", "--local", "--filename=-", "--output=json")
                            .with("--patch={\"template\": %s}".formatted(example.get("patch")))
                            .reading(
                                """
                                {"apiVersion": "v1", "kind": "PodTemplate", "metadata": {"name": "a"}, "template": %s}
                                """
                                    .formatted(example.get("original")))
                            .json()
                            .get("template"))
                    .isEqualTo(example.get("merged")));
  }
}
