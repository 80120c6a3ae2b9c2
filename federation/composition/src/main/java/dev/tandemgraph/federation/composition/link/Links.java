package dev.tandemgraph.federation.composition.link;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The links of one schema, and which of them each name comes from. */
public final class Links {
  /** The link to the link specification that a schema may leave out. */
  public static final Link IMPLICIT =
      new Link(Link.APOLLO + "link", "link", 1, 0, "link", Map.of(), Position.NOWHERE);

  private final List<Link> all = new ArrayList<>();
  private final Map<String, Origin> imported = new HashMap<>();

  /** An element of a linked specification; a directive's name starts with "@". */
  public record Origin(Link link, String element) {}

  private Links() {}

  /** Reads the schema's links, leaving out the faulty ones. */
  public static Links of(Schema schema, Problems problems) {
    List<Link> written = new ArrayList<>();
    boolean linksItself = false;
    for (Applied applied : schema.all(directiveName(schema))) {
      Link link = LinkParser.parse(applied, problems);
      if (link != null && link.is("link") && !link.version().equals(IMPLICIT.version())) {
        problems.add(
            Code.UNKNOWN_LINK_VERSION,
            "The link specification has no " + link.version() + ".",
            link.at());
      } else if (link != null) {
        written.add(link);
        linksItself |= link.is("link");
      }
    }
    if (!linksItself && !written.isEmpty()) {
      written.add(0, IMPLICIT);
    }
    Links links = new Links();
    for (Link link : written) {
      String clash = links.add(link);
      if (clash != null) {
        problems.add(
            Code.INVALID_LINK_DIRECTIVE_USAGE,
            "Cannot link " + link.url() + ": " + clash + ".",
            link.at());
      }
    }
    return links;
  }

  /**
   * A schema that defines the directive itself can rename it, by linking the link specification.
   */
  private static String directiveName(Schema schema) {
    for (Applied applied : schema.directives) {
      if (applied.name().equals(applied.text("as"))
          && IMPLICIT.url().equals(applied.text("url"))
          && schema.directiveDefs.containsKey(applied.name())) {
        return applied.name();
      }
    }
    return "link";
  }

  /** Whether the schema uses {@code @link} without linking the link specification. */
  public boolean hasImplicitLink() {
    return !all.isEmpty() && all.get(0).at().source().isEmpty();
  }

  public List<Link> all() {
    return all;
  }

  /** The link to the named one of the Federation family of specifications. */
  public @Nullable Link standard(String name) {
    for (Link link : all) {
      if (link.is(name)) {
        return link;
      }
    }
    return null;
  }

  /** Where a type name, or a directive name with its "@", comes from. */
  public @Nullable Origin origin(String localName) {
    Origin origin = imported.get(localName);
    for (int i = 0; origin == null && i < all.size(); i++) {
      String element = all.get(i).namespacedElement(localName);
      if (element != null) {
        origin = new Origin(all.get(i), element);
      }
    }
    return origin;
  }

  private @Nullable String add(Link link) {
    String clash = prefixClash(link);
    if (clash != null) {
      return clash;
    }
    all.add(link);
    for (Map.Entry<String, String> entry : link.imports().entrySet()) {
      Origin owner = origin(entry.getValue());
      if (owner != null
          && !(owner.link.identity().equals(link.identity())
              && owner.element.equals(entry.getKey()))) {
        return "the name "
            + entry.getValue()
            + " already stands for "
            + owner.element
            + " of "
            + owner.link.identity();
      }
      imported.put(entry.getValue(), new Origin(link, entry.getKey()));
    }
    return null;
  }

  private @Nullable String prefixClash(Link link) {
    if (link.prefix().contains("__") || link.prefix().endsWith("_")) {
      return "its prefix \"" + link.prefix() + "\" contains \"__\" or ends in \"_\"";
    }
    for (Link earlier : all) {
      if (earlier.identity().equals(link.identity())) {
        return "the schema links it already";
      }
      if (earlier.prefix().equals(link.prefix())) {
        return earlier.identity() + " has the same prefix";
      }
      for (String name : earlier.imports().values()) {
        if (link.namespacedElement(name) != null) {
          return "its prefix covers " + name + ", which is imported from " + earlier.identity();
        }
      }
    }
    return null;
  }
}
