package dev.tandemgraph.cli.connectors;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.cli.io.CommandException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code $config} comes from. */
final class ConfigOptions {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read $config from this file, which holds a JSON object.")
  private @Nullable Path file;

  @Option(
      names = "--config-from-env",
      paramLabel = "KEY=VARIABLE",
      description = "Put an environment variable at $config.KEY, as a secret. Repeatable.")
  private Map<String, String> variables = new LinkedHashMap<>();

  ObjectNode config() {
    ObjectNode config = file == null ? JSON.createObjectNode() : read(file);
    variables.forEach((key, variable) -> config.put(key, secret(variable)));
    return config;
  }

  List<String> secrets() {
    return variables.values().stream().map(ConfigOptions::secret).toList();
  }

  private static String secret(String variable) {
    String value = System.getenv(variable);
    if (value == null) {
      throw new CommandException("the environment variable " + variable + " is not set");
    }
    // A Secret made from a file usually ends in a line break, which no header can hold.
    return value.replaceFirst("\r?\n\\z", "");
  }

  private static ObjectNode read(Path file) {
    try {
      if (JSON.readTree(PackedFiles.read(file)) instanceof ObjectNode object) {
        return object;
      }
      throw new CommandException(file + " must hold a JSON object");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
      throw new CommandException(file + place + ": not JSON: " + e.getOriginalMessage(), e);
    }
  }
}
