package dev.tandemgraph.federation.composition.link;

import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;

/** The definitions that {@code @link} itself needs. */
public final class LinkSpec {
  private static final String SDL =
      """
      directive @link(url: String, as: String, for: link__Purpose, import: [link__Import]) repeatable on SCHEMA
      scalar link__Import
      enum link__Purpose { SECURITY EXECUTION }
      """;

  private LinkSpec() {}

  /** Fresh definitions, under their default names. */
  public static Schema definitions() {
    return SdlParser.builtIn(SDL);
  }

  /** Fresh definitions, under the names that a link to the link specification gives. */
  public static Schema definitions(Link link) {
    return SdlParser.builtIn(
        SDL.replace("@link", "@" + link.directiveName("link"))
            .replace("link__Purpose", link.typeName("Purpose"))
            .replace("link__Import", link.typeName("Import")));
  }
}
