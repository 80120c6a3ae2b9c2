package dev.tandemgraph.cli.live;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.checks.source.AccessLog;
import dev.tandemgraph.federation.checks.source.Manifest;
import dev.tandemgraph.federation.checks.source.OperationFiles;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.language.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads operations, manifests, access logs and saved records. */
final class UsageFiles {
  private static final int MAX_MANIFEST_BYTES = 256 << 20;

  private final OperationFiles documents = new OperationFiles();
  private final List<Manifest> manifests = new ArrayList<>();
  private final List<UsageRecord> records = new ArrayList<>();
  private final @Nullable AccessLog log;
  private Usage declared = Usage.NONE;

  UsageFiles(List<Path> operations, List<Path> logs, List<Path> recordFiles, Duration window) {
    try {
      operations.forEach(this::readOperations);
      declared = documents.usage();
      manifests.forEach(manifest -> declared = declared.plus(manifest.usage()));
      log = logs.isEmpty() ? null : readLogs(logs, window);
    } catch (InvalidInputException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    }
    recordFiles.forEach(this::readRecord);
  }

  Usage usage(Duration window, Instant now) {
    var usage = log == null ? declared : declared.plus(log.usage(window, now));
    for (var record : records) {
      usage = usage.plus(record.usage(window, now));
    }
    return usage;
  }

  private void readOperations(Path path) {
    if (Files.isDirectory(path)) {
      graphQlFilesIn(path).forEach(file -> documents.add(TextFiles.read(file), file.toString()));
    } else if (SchemaFile.isGraphQl(path.toString())) {
      documents.add(TextFiles.read(path), path.toString());
    } else {
      manifests.add(Manifest.parse(TextFiles.read(path, MAX_MANIFEST_BYTES), path.toString()));
    }
  }

  private AccessLog readLogs(List<Path> files, Duration window) {
    var read = new AccessLog(window, manifests);
    for (var file : files) {
      TextFiles.eachLine(file, (line, number) -> read.add(line, file.toString(), number));
    }
    return read;
  }

  private void readRecord(Path file) {
    try (var in = Files.newInputStream(file)) {
      records.add(UsageRecord.decode(in.readNBytes(MAX_MANIFEST_BYTES)));
    } catch (IOException e) {
      throw new CommandException(
          "cannot read the usage record " + file + ": " + TextFiles.reason(file, e), e);
    }
  }

  private static List<Path> graphQlFilesIn(Path directory) {
    var files = new ArrayList<Path>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            var name = String.valueOf(folder.getFileName());
            boolean foreign = name.equals("node_modules") || name.startsWith(".");
            return foreign && !folder.equals(directory)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            var name = String.valueOf(file.getFileName());
            if (SchemaFile.isGraphQl(name) && !name.startsWith(".")) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(
          directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw new CommandException("cannot list the directory " + directory + ": " + e, e);
    }
    if (files.isEmpty()) {
      throw new CommandException("there is no .graphql file in " + directory);
    }
    files.sort(null);
    return files;
  }
}
