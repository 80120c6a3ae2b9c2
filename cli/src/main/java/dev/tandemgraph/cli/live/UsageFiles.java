package dev.tandemgraph.cli.live;

import dev.tandemgraph.cli.clients.ClientSources;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.checks.source.AccessLog;
import dev.tandemgraph.federation.checks.source.Manifest;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.language.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads operations, manifests, access logs and saved records. */
final class UsageFiles {
  private static final int MAX_RECORD_BYTES = 256 << 20;

  private final List<UsageRecord> records = new ArrayList<>();
  private final @Nullable AccessLog log;
  private final Usage declared;

  UsageFiles(
      List<Path> operations,
      List<String> excluded,
      List<Path> logs,
      List<Path> recordFiles,
      Duration window) {
    try {
      var clients = new ClientSources(operations, excluded);
      declared = clients.usage();
      log = logs.isEmpty() ? null : readLogs(logs, clients.manifests(), window);
    } catch (InvalidInputException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    }
    recordFiles.forEach(this::readRecord);
  }

  Usage usage(Duration window, Instant now) {
    var usage = log == null ? declared : declared.plus(log.usage(window, now));
    for (var record : records) {
      usage = usage.plus(record.usage(window, now).from(1, List.of()));
    }
    return usage;
  }

  long recordsThatCover(Duration window, Instant now) {
    return records.stream().filter(record -> record.usage(window, now).coverage().known()).count();
  }

  private static AccessLog readLogs(List<Path> files, List<Manifest> manifests, Duration window) {
    var read = new AccessLog(window, manifests);
    for (var file : files) {
      TextFiles.eachLine(file, (line, number) -> read.add(line, file.toString(), number));
    }
    return read;
  }

  private void readRecord(Path file) {
    try (var in = Files.newInputStream(file)) {
      records.add(UsageRecord.decode(in.readNBytes(MAX_RECORD_BYTES)));
    } catch (IOException e) {
      throw new CommandException(
          "cannot read the usage record " + file + ": " + TextFiles.reason(file, e), e);
    }
  }
}
