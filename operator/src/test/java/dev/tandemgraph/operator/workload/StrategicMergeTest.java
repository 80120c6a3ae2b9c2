package dev.tandemgraph.operator.workload;

import static dev.tandemgraph.operator.Snapshot.SERIALIZATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StrategicMergeTest {
  static Stream<Named<JsonNode>> examples() throws IOException {
    return parse(Files.readString(Path.of("src/test/resources/strategic-merge.yaml")))
        .get("examples")
        .valueStream()
        .map(example -> Named.of(example.get("name").asText(), example));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void mergesAsKubectlDoes(JsonNode example) {
    JsonNode before = example.deepCopy();

    assertThat(PatchSyntax.problems(example.get("patch"))).isEmpty();
    assertThat((JsonNode) StrategicMerge.merge(example.get("original"), example.get("patch")))
        .isEqualTo(example.get("merged"));
    assertThat(example).isEqualTo(before);
  }

  /** Here kubectl would drop the user's map without a word. */
  @Test
  void replacingAMapThatIsAbsentSetsIt() {
    JsonNode merged =
        StrategicMerge.merge(
            parse("spec: {}"), parse("spec: {nodeSelector: {$patch: replace, a: b}}"));

    assertThat(merged).isEqualTo(parse("spec: {nodeSelector: {a: b}}"));
  }

  private static JsonNode parse(String yaml) {
    return SERIALIZATION.unmarshal(yaml, JsonNode.class);
  }
}
