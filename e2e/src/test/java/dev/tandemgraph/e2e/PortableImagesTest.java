package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What lets any host build the images for any architecture, and any user id run them. */
class PortableImagesTest {
  private static final String NATIVE_CODE = ".*\\.(node|so(\\.[0-9]+)*|dll|dylib|jnilib|exe)";

  @ParameterizedTest
  @ValueSource(strings = {"cli", "router-image"})
  void aDockerfileRunsNothingAndNamesANumericUser(String folder) throws IOException {
    assertThat(Files.readAllLines(Cluster.ROOT.resolve(folder).resolve("Dockerfile")))
        .noneMatch(line -> line.startsWith("RUN"))
        .anyMatch(line -> line.matches("USER [1-9][0-9]*(:[0-9]+)?"));
  }

  @Test
  void nothingThatIsCopiedIntoThemIsNativeCode() throws IOException {
    try (var jar = new ZipFile(Cluster.ROOT.resolve("cli/target/tandem.jar").toFile());
        var router = Files.walk(Cluster.ROOT.resolve("router-image/dist"))) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .isNotEmpty()
          .noneMatch(name -> name.matches(NATIVE_CODE));
      assertThat(router.filter(Files::isRegularFile))
          .isNotEmpty()
          .allMatch(file -> file.toString().matches(".*\\.(js|json)"));
    }
  }
}
