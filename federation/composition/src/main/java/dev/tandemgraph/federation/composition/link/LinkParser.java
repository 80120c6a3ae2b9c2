package dev.tandemgraph.federation.composition.link;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of one {@code @link}. */
final class LinkParser {
  private static final Pattern URL =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*://[^/?#]*)([^?#]*).*");
  private static final Pattern VERSION = Pattern.compile("v(\\d{1,9})\\.(\\d{1,9})");

  private LinkParser() {}

  static @Nullable Link parse(Applied applied, Problems problems) {
    String url = applied.text("url");
    if (url == null) {
      problems.add(Code.INVALID_GRAPHQL, "@link needs a string for its url.", applied.at());
      return null;
    }
    Matcher parts = URL.matcher(url.trim());
    String path = parts.matches() ? parts.group(2) : "";
    int slash = path.lastIndexOf('/');
    Matcher version = VERSION.matcher(path.substring(slash + 1));
    if (slash < 1 || !version.matches() || path.charAt(slash - 1) == '/') {
      problems.add(
          Code.INVALID_LINK_IDENTIFIER,
          "\"" + url + "\" is not a URL that ends in a name and a version.",
          applied.at());
      return null;
    }
    String name = path.substring(path.lastIndexOf('/', slash - 1) + 1, slash);
    if (applied.text("import") != null) {
      problems.add(
          Code.INVALID_LINK_DIRECTIVE_USAGE,
          "The imports of a @link must be a list.",
          "Put them in square brackets.",
          List.of(applied.at()));
      return null;
    }
    Map<String, String> imports = new LinkedHashMap<>();
    for (Value entry : Values.items(applied.arguments().get("import"))) {
      String fault = addImport(entry, imports);
      if (fault != null) {
        problems.add(
            Code.INVALID_LINK_DIRECTIVE_USAGE,
            "The import " + ValuePrinter.print(entry) + " " + fault + ".",
            applied.at());
        return null;
      }
    }
    String alias = applied.text("as");
    return new Link(
        parts.group(1).toLowerCase(Locale.ROOT) + path.substring(0, slash),
        name,
        Integer.parseInt(version.group(1)),
        Integer.parseInt(version.group(2)),
        alias == null ? name : alias,
        imports,
        applied.at());
  }

  /** Adds an import, or says what is wrong with it. */
  private static @Nullable String addImport(Value entry, Map<String, String> imports) {
    String element = Values.text(entry);
    String local = element;
    if (entry instanceof Value.Struct struct) {
      element = Values.text(struct.fields().get("name"));
      local = struct.fields().containsKey("as") ? Values.text(struct.fields().get("as")) : element;
      if (!Set.of("name", "as").containsAll(struct.fields().keySet())) {
        return "may only have a name and an as";
      }
    }
    if (element == null || local == null) {
      return "must be a string, or an object with a string for name and optionally for as";
    }
    if (element.startsWith("@") != local.startsWith("@")) {
      return "must have an @ on both names or on neither";
    }
    int start = element.startsWith("@") ? 1 : 0;
    if (!Names.isValid(element.substring(start)) || !Names.isValid(local.substring(start))) {
      return "is not a GraphQL name";
    }
    String earlier = imports.putIfAbsent(element, local);
    return earlier == null || earlier.equals(local) ? null : "is already imported as " + earlier;
  }
}
