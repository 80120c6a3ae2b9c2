package dev.tandemgraph.cli.kubeconfig;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cluster, a user or a context, with the file that its paths are relative to. */
record Entry(String kind, String name, JsonNode fields, Path file) {

  /** An empty value counts as none. */
  Optional<String> text(String field) {
    return Optional.of(fields.path(field).asText("")).filter(text -> !text.isEmpty());
  }

  Optional<Path> path(String field) {
    return text(field).map(this::beside);
  }

  Path beside(String path) {
    return file.toAbsolutePath().resolveSibling(path).normalize();
  }

  /** The text in FIELD-data, or else in the file that FIELD names. */
  Optional<String> content(String field) {
    String data = field + "-data";
    try {
      return text(data)
          .map(encoded -> Base64.getDecoder().decode(encoded.replaceAll("\\s", "")))
          .map(bytes -> TextFiles.decode(bytes, data))
          .or(() -> path(field).map(TextFiles::read));
    } catch (IllegalArgumentException e) {
      throw mistake(data + " is not base64");
    } catch (CommandException e) {
      throw mistake(e.getMessage());
    }
  }

  CommandException mistake(@Nullable String what) {
    return new CommandException("%s: %s \"%s\": %s".formatted(file, kind, name, what));
  }

  /** Leaves out the fields, which hold credentials. */
  @Override
  public String toString() {
    return kind + " " + name;
  }
}
