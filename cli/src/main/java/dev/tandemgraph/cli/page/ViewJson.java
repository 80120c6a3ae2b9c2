package dev.tandemgraph.cli.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes all that a browser gets. A message may quote a subgraph's address, so every URL loses its
 * user and password here, and the values of its query.
 */
public final class ViewJson {
  private static final Pattern USER = Pattern.compile("(?<=://)[^/?#\\s]*@");
  private static final Pattern QUERY = Pattern.compile("://[^\\s?]{0,2048}+\\?\\S+");
  private static final Pattern VALUE = Pattern.compile("=[^&]*[^&.,;:)\"']");

  /** What their authors wrote to be shown, query and all. */
  private static final Set<String> PUBLISHED = Set.of("link", "description", "deprecation");

  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setAnnotationIntrospector(new WithEmptyLists())
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
          .registerModule(
              new SimpleModule()
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addSerializer(Duration.class, ToStringSerializer.instance)
                  .addSerializer(String.class, new WithoutCredentials()));

  /** Resources leave out an empty list, and the scripts count on it. */
  private static final class WithEmptyLists extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated annotated) {
      return annotated instanceof AnnotatedClass
          ? super.findPropertyInclusion(annotated)
          : JsonInclude.Value.empty();
    }
  }

  private static final class WithoutCredentials extends JsonSerializer<String> {
    @Override
    public void serialize(String text, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      if (!text.contains("://")) {
        out.writeString(text);
      } else if (PUBLISHED.contains(String.valueOf(out.getOutputContext().getCurrentName()))) {
        out.writeString(USER.matcher(text).replaceAll(""));
      } else {
        out.writeString(withoutCredentials(text));
      }
    }
  }

  private ViewJson() {}

  static String withoutCredentials(String text) {
    return QUERY
        .matcher(USER.matcher(text).replaceAll(""))
        .replaceAll(url -> Matcher.quoteReplacement(VALUE.matcher(url.group()).replaceAll("=***")));
  }

  public static String write(Object view) {
    try {
      return MAPPER.writeValueAsString(view);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
