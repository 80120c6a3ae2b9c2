package dev.tandemgraph.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Run with -Dupdate=true to regenerate the CRDs. */
class CrdDriftTest {
  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  static List<Class<? extends HasMetadata>> resources() {
    return List.of(Subgraph.class, Supergraph.class, CanaryRollout.class, Preview.class);
  }

  @ParameterizedTest
  @MethodSource("resources")
  void theCheckedInCrdIsTheGeneratedOne(
      Class<? extends HasMetadata> resource, @TempDir Path scratch) throws IOException {
    String generated =
        "# Generated from the Java types by `make crds`. Do not edit.\n"
            + YAML.asYaml(CrdGenerator.generate(resource, scratch));
    if (Boolean.getBoolean("update")) {
      Files.writeString(fileOf(resource), generated);
    }

    assertThat(fileOf(resource)).as("run `make crds`").hasContent(generated);
  }

  @ParameterizedTest
  @MethodSource("resources")
  void fitsTheAnnotationThatKubectlApplyWrites(
      Class<? extends HasMetadata> resource, @TempDir Path scratch) throws IOException {
    assertThat(YAML.asJson(CrdGenerator.generate(resource, scratch)).length()).isLessThan(262_144);
  }

  private static Path fileOf(Class<? extends HasMetadata> resource) {
    return Path.of(HasMetadata.getFullResourceName(resource) + ".yaml");
  }
}
