package dev.tandemgraph.federation.composition.extraction;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import dev.tandemgraph.federation.language.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a composed supergraph says of its subgraphs. The schemas that come back compose to the same
 * supergraph, but lack what composition does not keep, such as an unneeded {@code @shareable}.
 */
public final class Extraction {
  /** Stands between a subgraph's name and the supergraph's where diagnostics name a file. */
  public static final String FILE_MARK = " (extracted from ";

  private final JoinedSchema supergraph;
  private final String file;

  /**
   * Reads a supergraph.
   *
   * @throws InvalidInputException if the text is none of Federation 2
   */
  public Extraction(String sdl, String file) {
    supergraph = new JoinedSchema(sdl, file);
    this.file = file;
  }

  /** Whether a schema is a supergraph of any version, and not a subgraph. */
  public static boolean isSupergraph(String sdl) {
    if (!sdl.contains(Link.APOLLO + "join/")) {
      return false;
    }
    try {
      return SdlParser.parse(sdl, "").types.values().stream()
          .anyMatch(type -> type.kind == Kind.ENUM && type.name.endsWith("__Graph"));
    } catch (SyntaxException malformed) {
      return false;
    }
  }

  public List<SubgraphSource> subgraphs() {
    List<SubgraphSource> subgraphs = new ArrayList<>();
    supergraph.graphs.forEach(
        (graph, applied) -> {
          String name = supergraph.nameOf(graph);
          subgraphs.add(
              new SubgraphSource(
                  name,
                  requireNonNullElse(applied.text("url"), ""),
                  new SubgraphWriter(supergraph, graph).write(),
                  name + FILE_MARK + file + ")"));
        });
    return subgraphs;
  }

  /** The subgraphs that declare a type, and the field sets that they look it up by. */
  public record Declarations(SortedSet<String> subgraphs, SortedSet<String> keys) {}

  public Declarations declarationsOf(String typeName) {
    Declarations found = new Declarations(new TreeSet<>(), new TreeSet<>());
    TypeDef type = supergraph.schema.types.get(typeName);
    for (Applied each : type == null ? List.<Applied>of() : supergraph.all(type, "type")) {
      found.subgraphs.add(supergraph.nameOf(String.valueOf(each.text("graph"))));
      String key = each.text("key");
      if (key != null) {
        found.keys.add(key);
      }
    }
    return found;
  }

  /**
   * The subgraphs that resolve a field.
   *
   * @param overriding those that take it from another
   * @param key whether a key selects the field
   */
  public record Resolvers(SortedSet<String> subgraphs, Set<String> overriding, boolean key) {}

  /** Who resolves each field of an object type or an interface object, by its coordinate. */
  public Map<String, Resolvers> resolvers() {
    Map<String, Resolvers> found = new LinkedHashMap<>();
    for (TypeDef type : supergraph.schema.types.values()) {
      Set<@Nullable String> keys = new HashSet<>();
      for (Applied each : supergraph.all(type, "type")) {
        String key = each.text("key");
        if (key != null) {
          FieldSetParser.parseOrEmpty(key).forEach(selection -> keys.add(selection.field()));
        }
      }
      for (Field field : type.fields.values()) {
        Resolvers resolvers =
            new Resolvers(new TreeSet<>(), new HashSet<>(), keys.contains(field.name));
        for (String graph : supergraph.resolvers(field)) {
          if (type.kind == Kind.OBJECT || supergraph.isInterfaceObject(graph, type)) {
            resolvers.subgraphs.add(supergraph.nameOf(graph));
          }
        }
        for (Applied how : supergraph.all(field, "field")) {
          if (how.text("override") != null) {
            resolvers.overriding.add(supergraph.nameOf(String.valueOf(how.text("graph"))));
          }
        }
        if (!resolvers.subgraphs.isEmpty()) {
          found.put(field.coordinate(), resolvers);
        }
      }
    }
    return found;
  }
}
