package dev.tandemgraph.cli.connectors;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads text that may be gzipped, as the operator stores it in ConfigMaps. */
final class PackedFiles {
  private PackedFiles() {}

  static String read(Path file) {
    if (!file.toString().endsWith(".gz")) {
      return TextFiles.read(file);
    }
    try (var packed = new FileInputStream(file.toFile());
        var in = new GZIPInputStream(packed)) {
      return TextFiles.read(in, file.toString());
    } catch (IOException e) {
      throw new CommandException("cannot unpack " + file + ": " + e.getMessage(), e);
    }
  }
}
