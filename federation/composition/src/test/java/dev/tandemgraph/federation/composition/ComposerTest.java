package dev.tandemgraph.federation.composition;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComposerTest {
  private final Composer composer = new Composer();

  private static String link(int minor, String directive) {
    return "extend schema @link(url: \"https://specs.apollo.dev/federation/v2.%d\", import: [\"@%s\"])\n"
        .formatted(minor, directive);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  private Composition compose(String... sdls) {
    return composer.compose(
        IntStream.range(0, sdls.length)
            .mapToObj(i -> new SubgraphSource("s" + i, "", sdls[i], "s" + i + ".graphql"))
            .toList());
  }

  private List<Diagnostic> errors(String... sdls) {
    return compose(sdls) instanceof Composition.Failed failed ? failed.errors() : List.of();
  }

  private List<String> codes(String... sdls) {
    return errors(sdls).stream().map(Diagnostic::code).toList();
  }

  @Test
  void composesEveryVersionAndRefusesTheNext() {
    for (int minor = 0; minor <= 14; minor++) {
      assertThat(codes(link(minor, "key") + "type Query { a: Int }")).isEmpty();
    }
    assertThat(codes(link(15, "key") + "type Query { a: Int }"))
        .containsExactly("UNKNOWN_FEDERATION_LINK_VERSION");
  }

  @Test
  void placesASyntaxErrorAndStillChecksTheOtherSubgraphs() {
    List<Diagnostic> errors = errors("type Query {\n  a Int\n}", "type Query {\n  b: Missing\n}");

    assertThat(errors)
        .flatExtracting(Diagnostic::locations)
        .containsExactly(
            new Location("s0", "s0.graphql", 2, 5), new Location("s1", "s1.graphql", 2, 3));
  }

  @Test
  void refusesTwoSubgraphsOfOneName() {
    var subgraph = new SubgraphSource("a", "", "type Query { a: Int }", "a.graphql");

    assertThat(Golden.diagnostics(composer.compose(List.of(subgraph, subgraph))))
        .extracting(Diagnostic::code)
        .containsExactly("INVALID_SUBGRAPH_NAME");
  }

  @Test
  void refusesConnectorsThatWereNotExpanded() {
    String connect = "extend schema @link(url: \"https://specs.apollo.dev/connect/v0.2\")\n";

    assertThat(codes(link(11, "key") + connect + "type Query { a: Int }"))
        .containsExactly("UNSUPPORTED_FEATURE");
  }

  @Test
  void upgradesAnUnchangedSubgraphAgainWhenItsNeighboursChange() {
    String extension =
        "type Query { a: Int } extend type User @key(fields: \"id\") { id: ID @external }";

    assertThat(codes(extension)).containsExactly("EXTENSION_WITH_NO_BASE");
    assertThat(codes(extension, "type User @key(fields: \"id\") { id: ID }")).isEmpty();
    assertThat(codes(extension)).containsExactly("EXTENSION_WITH_NO_BASE");
  }

  @Test
  void takesOnlyAnEmptyListForAnEmptyInputObject() {
    String sdl = "type Query { a(filter: Filter = %s): Int } input Filter { text: String }";

    assertThat(codes(sdl.formatted("[]"))).isEmpty();
    assertThat(codes(sdl.formatted("[{}]"))).containsExactly("INVALID_GRAPHQL");
  }

  @Test
  void keepsTheContextOfEverySubgraphThatReadsIt() {
    String setter =
        link(8, "key\", \"@context\", \"@fromContext")
            + "type T @key(fields: \"id\") @context(name: \"t\") { id: ID %s }";
    String reader =
        "type U @key(fields: \"id\") { id: ID f(x: ID @fromContext(field: \"$t { id }\")): Int }";

    var composed =
        (Composition.Composed)
            compose(
                setter.formatted("") + "type Query { t: T }", setter.formatted("u: U") + reader);

    assertThat(composed.supergraphSdl())
        .contains("@context(name: \"s0__t\")", "@context(name: \"s1__t\")");
  }

  @Test
  void refusesASchemaPastTheSizeLimit() {
    assertThat(codes("type Query { a: Int }" + " ".repeat(Documents.MAX_CHARACTERS)))
        .containsExactly("LIMIT_EXCEEDED");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"type Query { a: %sInt%s }", "scalar Any type Query { a(x: Any = %s1%s): Int }"})
  void acceptsNestingUpToTheLimitAndRefusesFarPastIt(String template) {
    IntFunction<String> nested = depth -> template.formatted("[".repeat(depth), "]".repeat(depth));

    assertThat(codes(nested.apply(Documents.MAX_NESTING))).isEmpty();
    assertThat(codes(nested.apply(50_000))).containsExactly("LIMIT_EXCEEDED");
  }

  @Test
  void refusesAFieldSetThatIsNestedTooDeeply() {
    String fields = "t {".repeat(50_000) + "id" + "}".repeat(50_000);

    assertThat(codes("type Query { t: T } type T @key(fields: \"" + fields + "\") { id: ID t: T }"))
        .containsExactly("KEY_INVALID_FIELDS");
  }

  @Test
  void followsALongChainOfInputTypes() {
    String chain = lines(20_000, i -> "input I%d { next: I%d! }".formatted(i, i + 1));

    assertThat(errors("type Query { a(x: I0): Int } input I20000 { next: I0! }" + chain))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("requires itself"));
  }

  @Test
  void refusesAccessRequirementsThatMultiplyWithoutEnd() {
    String implementations =
        lines(
            40,
            i ->
                "type T%1$d implements I @policy(policies: [[\"a%1$d\"], [\"b%1$d\"]]) { id: ID }"
                    .formatted(i));

    assertThat(
            codes(
                link(6, "policy") + "type Query { i: I } interface I { id: ID }" + implementations))
        .containsExactly("LIMIT_EXCEEDED");
  }

  @Test
  void stopsWhenItsThreadIsInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> compose("type Query { a: Int }"))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  /** They are read once, by a class that could never load again if that failed. */
  @Test
  void anInterruptSparesTheComposersOwnDefinitions() {
    Thread.currentThread().interrupt();
    try {
      assertThatCode(() -> SdlParser.builtIn("directive @a(b: Int @deprecated) on OBJECT"))
          .doesNotThrowAnyException();
    } finally {
      Thread.interrupted();
    }
  }
}
