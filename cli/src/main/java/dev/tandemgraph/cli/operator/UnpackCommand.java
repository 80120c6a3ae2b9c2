package dev.tandemgraph.cli.operator;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.ExitCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives a router that reads only plain files the release that is mounted in its pod. */
@Command(
    name = "unpack",
    hidden = true,
    description = "Unpack a mounted release for another router.")
@SuppressWarnings("NullAway.Init")
public final class UnpackCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PACKED")
  private Path packed;

  @Parameters(index = "1", paramLabel = "TARGET")
  private Path target;

  @Override
  public Integer call() {
    for (String file : List.of(Release.SUPERGRAPH_FILE, Release.CONFIG_FILE)) {
      try (Stream<Path> entries = Files.list(packed)) {
        var zipped = new ByteArrayOutputStream();
        for (Path part :
            entries
                .filter(entry -> entry.getFileName().toString().startsWith(file + ".gz."))
                .sorted()
                .toList()) {
          Files.copy(part, zipped);
        }
        try (var plain = new GZIPInputStream(new ByteArrayInputStream(zipped.toByteArray()))) {
          Files.write(target.resolve(file), plain.readAllBytes());
        }
      } catch (IOException e) {
        throw new CommandException("cannot unpack %s from %s: %s".formatted(file, packed, e));
      }
    }
    return ExitCode.OK;
  }
}
