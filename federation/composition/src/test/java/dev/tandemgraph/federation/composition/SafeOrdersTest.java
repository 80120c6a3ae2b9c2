package dev.tandemgraph.federation.composition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The orders of docs/migration.md: each step composes, and one that is taken early does not. */
class SafeOrdersTest {
  private static final String LINK =
"""
extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@override", "@requires", "@external"])
""";

  @Test
  void movingAField() {
    String owning = "@key(fields: \"id\") { id: ID price: Int }";
    String bare = "@key(fields: \"id\") { id: ID }";
    String overriding = "@key(fields: \"id\") { id: ID price: Int @override(from: \"old\") }";
    String api = apiOf(owning, bare);

    assertThat(List.of(apiOf(owning, overriding), apiOf(bare, overriding), apiOf(bare, owning)))
        .containsOnly(api);
    assertThat(compose(owning, owning)).isInstanceOf(Composition.Failed.class);
    assertThat(apiOf(bare, bare)).as("left for the usage check").doesNotContain("price");
  }

  @Test
  void changingAKey() {
    String oldKey = "@key(fields: \"id\") { id: ID name: String }";
    String bothKeys = "@key(fields: \"id\") @key(fields: \"sku\") { id: ID sku: ID name: String }";
    String newKey = "@key(fields: \"sku\") { id: ID sku: ID name: String }";
    String byOld = "@key(fields: \"id\") { id: ID stars: Int }";
    String byNew = "@key(fields: \"sku\") { sku: ID stars: Int }";

    assertThat(List.of(apiOf(bothKeys, byOld), apiOf(bothKeys, byNew)))
        .containsOnly(apiOf(newKey, byNew));
    assertThat(List.of(compose(oldKey, byNew), compose(newKey, byOld)))
        .hasOnlyElementsOfType(Composition.Failed.class);
  }

  @Test
  void changingARequires() {
    String owner = "@key(fields: \"id\") { id: ID %s }";
    String reader =
        "@key(fields: \"id\") { id: ID %1$s: Int @external postage: Int @requires(fields: \"%1$s\") }";
    String both = owner.formatted("ounces: Int grams: Int");

    assertThat(apiOf(both, reader.formatted("ounces")))
        .isEqualTo(apiOf(both, reader.formatted("grams")));
    assertThat(apiOf(owner.formatted("grams: Int"), reader.formatted("grams"))).contains("postage");
    assertThat(
            List.of(
                compose(owner.formatted("ounces: Int"), reader.formatted("grams")),
                compose(owner.formatted("grams: Int"), reader.formatted("ounces"))))
        .hasOnlyElementsOfType(Composition.Failed.class);
  }

  private static String apiOf(String first, String second) {
    Composition composition = compose(first, second);
    assertThat(composition).isInstanceOf(Composition.Composed.class);
    return String.join(
        "\n", ((Composition.Composed) composition).apiSdl().lines().sorted().toList());
  }

  /** Takes what follows "type Product" in each of two subgraphs. */
  private static Composition compose(String first, String second) {
    return new Composer()
        .compose(
            List.of(
                new SubgraphSource(
                    "old", "", LINK + "type Query { a: Product } type Product " + first, "old"),
                new SubgraphSource(
                    "new", "", LINK + "type Query { b: Product } type Product " + second, "new")));
  }
}
