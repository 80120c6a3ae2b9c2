package dev.tandemgraph.federation.language.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.language.Document;
import graphql.language.SDLDefinition;
import graphql.parser.InvalidSyntaxException;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parsers must read and refuse what graphql-java does. {@code -Dseeds=N} tries more texts. */
class ParserPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1000);

  @Test
  void readsSchemasAsGraphqlJavaDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      String sdl = RandomText.schema(seed).text();

      Parsed parsed = SdlParser.asWritten(sdl, "schema", Parser.MAX_DEPTH);

      assertThat(parsed.mistakes()).as("seed %d: %s", seed, sdl).isEmpty();
      assertThat(Outline.of(parsed.schema()))
          .as("seed %d: %s", seed, sdl)
          .isEqualTo(ReferenceOutline.ofSchema(reference(sdl)));
    }
  }

  @Test
  void readsOperationsAsGraphqlJavaDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = RandomText.operations(seed).text();

      assertThat(Outline.of(OperationParser.parse(text, "query")))
          .as("seed %d: %s", seed, text)
          .isEqualTo(ReferenceOutline.ofOperations(reference(text)));
    }
  }

  @Test
  void refusesTheSchemasThatGraphqlJavaRefuses() {
    assertSameVerdicts(RandomText::schema, ParserPropertyTest::acceptsSchema, true);
  }

  @Test
  void refusesTheOperationsThatGraphqlJavaRefuses() {
    assertSameVerdicts(
        RandomText::operations, text -> accepts(() -> OperationParser.parse(text, "query")), false);
  }

  /** The specification has allowed them since September 2025, but graphql-java does not. */
  @Test
  void skipsDescriptionsInOperations() {
    var described =
        OperationParser.parse(
            "\"q\" query (\"v\" $v: ID) { a } \"f\" fragment F on T { a }", "query");

    assertThat(described)
        .isEqualTo(OperationParser.parse("query ($v: ID) { a } fragment F on T { a }", "query"));
  }

  /** One random edit seldom leads to these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "type A {",
        "type A {}",
        "input A {}",
        "enum E {}",
        "schema {}",
        "extend type A",
        "extend type A {}",
        "extend type A @d {}",
        "extend enum E @d {}",
        "extend type A implements B {}",
        "extend schema @d",
        "extend schema @d {}",
        "type A { a(): Int }",
        "enum E { true }",
        "type A { a(x: Int = 01): Int }",
        "\"open type A",
        "{ a }"
      })
  void judgesEmptyAndUnfinishedDefinitionsAsGraphqlJavaDoes(String sdl) {
    assertThat(acceptsSchema(sdl)).isEqualTo(referenceAccepts(sdl, true));
  }

  private static void assertSameVerdicts(
      LongFunction<RandomText> texts, Predicate<String> accepts, boolean schema) {
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = texts.apply(seed).edited().text();
      boolean expected = referenceAccepts(text, schema);

      assertThat(accepts.test(text)).as("seed %d: %s", seed, text).isEqualTo(expected);
      refused += expected ? 0 : 1;
    }
    assertThat(refused).as("both verdicts are common").isBetween(SEEDS / 2, SEEDS * 19 / 20);
  }

  private static boolean acceptsSchema(String sdl) {
    return accepts(() -> SdlParser.asWritten(sdl, "schema", Parser.MAX_DEPTH));
  }

  private static boolean accepts(Runnable parse) {
    try {
      parse.run();
      return true;
    } catch (SyntaxException refused) {
      return false;
    }
  }

  /** It has one grammar for both, and reads {@code type A { a Int }} as a type and a query. */
  private static boolean referenceAccepts(String text, boolean schema) {
    try {
      return reference(text).getDefinitions().stream()
          .allMatch(definition -> (definition instanceof SDLDefinition) == schema);
    } catch (InvalidSyntaxException refused) {
      return false;
    }
  }

  private static Document reference(String text) {
    return graphql.parser.Parser.parse(text);
  }
}
