package dev.tandemgraph.cli.dashboard;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.federation.composition.extraction.Extraction;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schema that clients see, with the subgraphs behind it. */
record SchemaView(String release, List<String> subgraphs, List<String> roots, List<Type> types) {
  private static final int MAX_DEPTH = 256;

  /**
   * A named type.
   *
   * @param subgraphs those that declare it; the one that resolves most of its fields comes first
   * @param possibleTypes a union's members, or an interface's implementations
   */
  record Type(
      String name,
      String kind,
      @Nullable String description,
      List<String> subgraphs,
      List<String> keys,
      List<String> interfaces,
      List<String> possibleTypes,
      List<Member> fields) {}

  /**
   * A field, an input field or an enum value.
   *
   * @param subgraphs those that resolve it, if it is a field of an object type
   */
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  record Member(
      String name,
      @Nullable String type,
      @Nullable String description,
      @Nullable String deprecation,
      boolean key,
      List<String> subgraphs,
      List<String> arguments) {}

  static SchemaView of(Release release) {
    // As written, for its descriptions.
    Schema schema =
        SdlParser.asWritten(release.apiSdl(), "release " + release.id(), MAX_DEPTH).schema();
    schema.inferRoots();
    schema.indexImplementations();
    var supergraph = new Extraction(release.supergraphSdl(), "release " + release.id());
    var resolvers = supergraph.resolvers();
    return new SchemaView(
        release.id(),
        release.manifest().subgraphs().stream().map(ReleaseManifest.Member::name).sorted().toList(),
        List.copyOf(schema.roots.values()),
        schema.types.values().stream()
            .map(type -> type(schema, type, supergraph.declarationsOf(type.name), resolvers))
            .toList());
  }

  private static Type type(
      Schema schema,
      TypeDef type,
      Extraction.Declarations declared,
      Map<String, Extraction.Resolvers> resolvers) {
    List<Member> members =
        Stream.<Element>concat(type.fields.values().stream(), type.values.values().stream())
            .map(element -> member(element, resolvers.get(element.coordinate())))
            .toList();
    Map<String, Long> resolved =
        members.stream()
            .flatMap(it -> it.subgraphs().stream())
            .collect(groupingBy(name -> name, counting()));
    return new Type(
        type.name,
        type.kind.keyword,
        type.description,
        declared.subgraphs().stream()
            .sorted(comparing(name -> -resolved.getOrDefault(name, 0L)))
            .toList(),
        List.copyOf(declared.keys()),
        List.copyOf(type.interfaces),
        type.kind.isAbstract()
            ? schema.possibleTypes(type).stream().map(it -> it.name).toList()
            : List.of(),
        members);
  }

  private static Member member(Element element, Extraction.@Nullable Resolvers resolvers) {
    Applied deprecated = element.first("deprecated");
    Field field = element instanceof Field found ? found : null;
    String reason = deprecated == null ? null : deprecated.text("reason");
    return new Member(
        element.name,
        field == null ? null : field.type.toString(),
        element.description,
        deprecated != null && (reason == null || reason.isEmpty()) ? "No longer supported" : reason,
        resolvers != null && resolvers.key(),
        resolvers == null ? List.of() : List.copyOf(resolvers.subgraphs()),
        field == null
            ? List.of()
            : field.arguments.values().stream().map(it -> it.name + ": " + it.type).toList());
  }
}
