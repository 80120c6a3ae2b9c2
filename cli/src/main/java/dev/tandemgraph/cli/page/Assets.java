package dev.tandemgraph.cli.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.cli.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The browser's code and its libraries, read from the jar. */
final class Assets {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^(?:import|\\}) (?:[^\"\\n]*from )?\"([^\"]+)\";$");
  private static final List<String> STYLES =
      List.of("base", "frame", "rollout", "history", "schema");

  /** A module in a WebJar, whose version is the one in the pom. */
  private record Library(String folder, String file) {
    String source() {
      String root = "/META-INF/resources/webjars/" + folder + "/";
      return "/*\n" + read(root + "LICENSE") + "*/\n" + read(root + file);
    }
  }

  private static final Map<String, Library> LIBRARIES =
      Map.of(
          "d3", new Library("d3/7.9.0", "dist/d3.min.js"),
          "preact", new Library("preact/10.26.4", "dist/preact.module.js"),
          "preact/hooks", new Library("preact/10.26.4", "hooks/dist/hooks.module.js"));

  private Assets() {}

  /** A module and all that it imports, as the data URLs of an import map. */
  static Map<String, String> modules(String first) {
    var urls = new TreeMap<String, String>();
    var wanted = new ArrayDeque<>(List.of(first));
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      if (!urls.containsKey(name)) {
        Library library = LIBRARIES.get(name);
        String source = library == null ? own(name.replaceFirst("^tandem/", "")) : library.source();
        if (library == null) {
          IMPORT.matcher(source).results().forEach(found -> wanted.add(found.group(1)));
        }
        urls.put(name, "data:text/javascript;base64," + base64(source + "\n//# sourceURL=" + name));
      }
    }
    return urls;
  }

  static String styles() {
    return STYLES.stream().map(name -> own("styles/" + name + ".css")).collect(joining());
  }

  static String own(String name) {
    return read("/browser/" + name);
  }

  static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  private static String read(String path) {
    try (var in = requireNonNull(Assets.class.getResourceAsStream(path), path)) {
      return TextFiles.read(in, path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
