package dev.tandemgraph.federation.connectors.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.mapping.Evaluator;
import dev.tandemgraph.federation.connectors.mapping.Json;
import dev.tandemgraph.federation.connectors.mapping.Mapping;
import dev.tandemgraph.federation.connectors.mapping.Template;
import dev.tandemgraph.federation.connectors.mapping.UrlTemplate;
import dev.tandemgraph.federation.connectors.schema.Connector.HttpSettings;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins a source's URL and a connector's. No value can leave the segment or parameter it is in. */
final class UrlBuilder {
  /** Some servers decode slashes, or drop what follows a semicolon, before they resolve dots. */
  private static final Pattern DOT_SEGMENT =
      Pattern.compile("(?i)(?:^|/|%2F|%5C)(?:\\.|%2E){1,2}(?:$|/|;|%2F|%5C|%3B)");

  private final Evaluator evaluator;
  private final StringBuilder path = new StringBuilder();
  private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");

  private UrlBuilder(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  static String build(List<HttpSettings> httpSettings, Evaluator evaluator) {
    var url = new UrlBuilder(evaluator);
    for (HttpSettings settings : httpSettings) {
      url.addPath(url.expandPath(settings.url().path()));
      url.addSegments(settings.path());
      url.addQuery(settings.url().query());
      url.addParameters(settings.queryParams());
    }
    if (DOT_SEGMENT.matcher(url.path).find()) {
      throw new CallException("The request's path would hold a . or .. segment");
    }
    return httpSettings.get(0).url().origin() + (url.path.isEmpty() ? "/" : url.path) + url.query;
  }

  private String expandPath(Template template) {
    var expanded = new StringBuilder(template.texts().get(0));
    for (int i = 0; i < template.mappings().size(); i++) {
      JsonNode value = evaluator.apply(template.mappings().get(i));
      String after = template.texts().get(i + 1);
      boolean alone =
          (expanded.isEmpty() || endsWithSlash(expanded))
              && (after.startsWith("/")
                  || (after.isEmpty() && i + 1 == template.mappings().size()));
      expanded.append(alone ? segment(value) : encode(value)).append(after);
    }
    return expanded.toString();
  }

  private void addSegments(@Nullable Mapping mapping) {
    JsonNode segments = mapping == null ? Json.MISSING : evaluator.apply(mapping);
    if (!segments.isArray() && !Json.isAbsent(segments)) {
      throw new CallException("`path` must yield a list, not " + Json.kind(segments));
    }
    segments.forEach(value -> addPath(segment(value)));
  }

  private void addPath(String part) {
    if (part.isEmpty()) {
      return;
    }
    if (endsWithSlash(path)) {
      path.setLength(path.length() - 1);
    }
    path.append(part.startsWith("/") ? "" : "/").append(part);
  }

  private void addQuery(Template template) {
    String expanded = evaluator.expand(template, UrlBuilder::encode);
    if (!expanded.isEmpty()) {
      query.add(expanded);
    }
  }

  private void addParameters(@Nullable Mapping mapping) {
    JsonNode parameters = mapping == null ? Json.MISSING : evaluator.apply(mapping);
    if (!parameters.isObject() && !Json.isAbsent(parameters)) {
      throw new CallException("`queryParams` must yield an object, not " + Json.kind(parameters));
    }
    parameters.forEachEntry(
        (name, values) -> {
          for (JsonNode value : Json.items(values)) {
            if (!value.isNull()) {
              query.add(UrlTemplate.encode(name) + "=" + encode(value));
            }
          }
        });
  }

  /** An empty string would turn a call about one item into a call about its whole collection. */
  private static String segment(JsonNode value) {
    if ("".equals(value.textValue())) {
      throw new CallException("The request's path would hold an empty segment");
    }
    return encode(value);
  }

  private static String encode(JsonNode value) {
    if (value.isContainerNode()) {
      throw new CallException("A URL cannot hold " + Json.kind(value));
    }
    return UrlTemplate.encode(Json.text(value));
  }

  private static boolean endsWithSlash(StringBuilder text) {
    return !text.isEmpty() && text.charAt(text.length() - 1) == '/';
  }
}
