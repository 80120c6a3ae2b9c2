package dev.tandemgraph.cli.live;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of a class the same {@link ShopCluster}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ShopClusterTest {
  @AutoClose protected ShopCluster cluster;

  @BeforeAll
  protected void start(@TempDir Path folder) throws IOException {
    cluster = new ShopCluster(folder);
  }
}
