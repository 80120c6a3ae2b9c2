package dev.tandemgraph.federation.composition.satisfiability;

import static dev.tandemgraph.federation.composition.satisfiability.Subgraphs.assertServed;
import static dev.tandemgraph.federation.composition.satisfiability.Subgraphs.errors;
import static dev.tandemgraph.federation.composition.satisfiability.Subgraphs.refusal;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.federation.composition.Diagnostic;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The work limit grows in step with the graph, so a check that grew faster would hit it here. */
class LargeGraphsTest {
  private static final int TEAMS = 1000;

  @Test
  void aThousandSubgraphsCanExtendAndReturnOneEntity() {
    assertServed(each(TEAMS, LargeGraphsTest::team));
  }

  @Test
  void oneWrongKeyAmongThemIsOneError() {
    var schemas = each(TEAMS, LargeGraphsTest::team);
    schemas[1] = "type User @key(fields: \"email\") { email: ID @inaccessible plan: Int }";

    assertThat(refusal(schemas))
        .startsWith("User.plan cannot be reached from subgraphs")
        .contains("and 994 more");
  }

  @Test
  void manyProgressiveOverridesCanRunAtOnce() {
    var user = "type User @key(fields: \"id\") { id: ID %s }";

    assertServed(
        "type Query { me: User }" + user.formatted(joined(40, i -> "friend" + i + ": User")),
        user.formatted(
            joined(
                40, i -> "friend%d: User @override(from: \"a\", label: \"l%d\")".formatted(i, i))));
  }

  @Test
  void anExplosionOfWaysToServeAQueryIsRefusedAtTheLimit() {
    // Each level doubles the sets of subgraphs that a router could be in, and none covers another.
    int levels = 24;
    IntFunction<String> subgraph =
        s ->
            "type Query { start: Level0 @shareable } type Level%d @shareable { end: Int }"
                    .formatted(levels)
                + joined(
                    levels,
                    level ->
                        "type Level%d @shareable { %s }"
                            .formatted(
                                level,
                                joined(
                                    2,
                                    side ->
                                        s == 2 * level + side
                                            ? ""
                                            : "side%d: Level%d".formatted(side, level + 1))));

    assertThat(errors(each(2 * levels + 1, subgraph)))
        .singleElement()
        .satisfies(error -> assertThat(error.code()).isEqualTo("LIMIT_EXCEEDED"))
        .satisfies(
            error ->
                assertThat(error.message()).contains("steps, the limit for a graph of this size"));
  }

  @Test
  void aChainOfRequiresIsFollowedUpToALimit() {
    assertServed(chain(200));
    assertThat(errors(chain(300))).extracting(Diagnostic::code).containsExactly("LIMIT_EXCEEDED");
  }

  @Test
  void anInterruptEndsTheWork() {
    var work = new WorkLimit();
    work.allow(Long.MAX_VALUE);
    work.spend(1);

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> work.spend(10_000)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static String team(int i) {
    return "type Query { user%1$d: User } type User @key(fields: \"id\") { id: ID fact%1$d: Int friend%1$d: User }"
        .formatted(i);
  }

  private static String[] chain(int length) {
    var schemas =
        each(
            2,
            side ->
                "type T @key(fields: \"id\") { id: ID %s }"
                    .formatted(joined(length + 1, i -> link(i, length, side))));
    schemas[0] += " type Query { t: T }";
    return schemas;
  }

  /** Each field requires the next, which the other subgraph resolves. */
  private static String link(int i, int last, int side) {
    if (i % 2 != side) {
      return i == 0 ? "" : "f" + i + ": Int @external";
    }
    return "f" + i + ": Int" + (i == last ? "" : " @requires(fields: \"f" + (i + 1) + "\")");
  }

  private static String[] each(int count, IntFunction<String> schema) {
    return IntStream.range(0, count).mapToObj(schema).toArray(String[]::new);
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(" "));
  }
}
