package dev.tandemgraph.federation.checks;

import static dev.tandemgraph.federation.checks.Fixtures.SCHEMA;
import static dev.tandemgraph.federation.checks.Fixtures.operation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tandemgraph.federation.checks.usage.FieldUsage;
import dev.tandemgraph.federation.checks.usage.Member;
import dev.tandemgraph.federation.checks.usage.UsageIndex;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FieldUsageTest {

  /** The router's tests read the same cases, which keeps the two in step. */
  @TestFactory
  Stream<DynamicTest> findsTheCoordinatesThatTheRouterFinds() throws IOException {
    return new ObjectMapper()
        .readTree(Fixtures.resource("/coordinates/cases.json"))
        .valueStream()
        .map(
            each ->
                dynamicTest(
                    each.get("name").asText(),
                    () ->
                        assertThat(
                                FieldUsage.of(SCHEMA, operation(each.get("query").asText()))
                                    .coordinates())
                            .containsExactlyInAnyOrder(
                                each.get("coordinates").asText().split(" "))));
  }

  @Test
  void namesUsesWithTheirTypesThroughInterfaces() {
    var usage =
        Fixtures.declared(
            "{ node(id: 1) { id ... on EditorialSegment { segmentRatings(pagesize: 2) } } }");
    var index = new UsageIndex(SCHEMA, usage.operations());

    assertThat(
            Member.allIn(SCHEMA).stream()
                .filter(member -> !index.using(member).isEmpty())
                .map(Member::notation))
        .containsExactly(
            "Query.node:Node",
            "Query.node@id:ID!",
            "Node.id:ID!",
            "Inventory.id:ID!",
            "EditorialSegment.id:ID!",
            "EditorialSegment.segmentRatings:[Float]",
            "EditorialSegment.segmentRatings@pagesize:Int");
  }

  @Test
  void countsTheRestOfAnOperationThatNamesWhatTheSchemaLacks() {
    var usage = FieldUsage.of(SCHEMA, operation("{ inventory { liked @client ...Gone mileage } }"));

    assertThat(usage.coordinates()).contains("Inventory.mileage");
    assertThat(usage.missing()).containsExactly("Inventory.liked", "fragment Gone");
  }

  @Test
  void followsALongCycleOfFragments() {
    var text =
        new StringBuilder("{ inventory { ...F0 } } fragment F50000 on Inventory { vin ...F0 }");
    for (int i = 0; i < 50_000; i++) {
      text.append(" fragment F%d on Inventory { ...F%d ...F%2$d }".formatted(i, i + 1));
    }

    assertThat(FieldUsage.of(SCHEMA, operation(text.toString())).coordinates())
        .contains("Inventory.vin");
  }

  @Test
  void isNotMisledByStringsAndComments() {
    var text =
        "\uFEFF# { vin }\r\n{ search(text: \"\"\"a \\\"\"\" } \"\"\") { __typename } a: search(text: \"\\\" #\")"
            + " { ...onlyId } } fragment onlyId on Node { id }";

    assertThat(FieldUsage.of(SCHEMA, operation(text)).coordinates()).contains("Node.id");
  }

  @Test
  void saysWhereTextIsMalformed() {
    assertThatThrownBy(() -> operation("{\n  node(id: ) { id } }"))
        .hasMessage("query.graphql:2:12: expected a value but found \")\"");
    assertThatThrownBy(() -> operation("{ a(b: \"c) }"))
        .hasMessage("query.graphql:1:8: the string has no end");
    assertThatThrownBy(() -> operation("{ a ".repeat(100_000)))
        .hasMessageEndingWith("nested more than 256 levels deep");
  }

  @Test
  void followsALongChainOfInputTypes() {
    var sdl = new StringBuilder("type Query { a(x: I0): Int } input I50000 { end: Int }");
    for (int i = 0; i < 50_000; i++) {
      sdl.append(" input I%d { next: I%d }".formatted(i, i + 1));
    }

    var usage =
        FieldUsage.of(
            SdlParser.parse(sdl.toString(), "chain"), operation("query ($x: I0) { a(x: $x) }"));

    assertThat(usage.coordinates().contains("I50000.*")).isTrue();
  }
}
