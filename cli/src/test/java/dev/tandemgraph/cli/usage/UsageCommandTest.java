package dev.tandemgraph.cli.usage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tandemgraph.cli.live.ShopClusterTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UsageCommandTest extends ShopClusterTest {

  private List<String> fields(String... args) {
    var result = cluster.run(Stream.concat(Stream.of("usage"), Stream.of(args)).toArray());
    assertThat(result.err()).isEmpty();
    return result
        .out()
        .lines()
        .map(line -> line.replaceFirst(" .*", ""))
        .filter(word -> word.contains(":"))
        .distinct()
        .toList();
  }

  @Test
  void saysWhoUsesAField() {
    assertThat(cluster.run("usage", "Review.body").out())
        .containsPattern(
            "Review.body:String +Bodies +ios 3.1 +42 +20\\S+Z +https://shop.example/item\n")
        .endsWith("Usage is based on 7d of traffic: 2 operations.\n");
  }

  @Test
  void takesATypeOrAnArgumentInEitherNotation() {
    assertThat(fields("Review"))
        .containsExactly("Review.body:String", "Review.flagged:Boolean", "Review.stars:Int");
    assertThat(fields("Query.reviews(first:)"))
        .isEqualTo(fields("Query.reviews@first:Int"))
        .containsExactly("Query.reviews@first:Int");
  }

  @Test
  void listsWhatOneOperationUses() {
    assertThat(fields("--operation=Home"))
        .containsExactly(
            "Product.name:String",
            "Query.products:[Product]",
            "Query.reviews:[Review]",
            "Query.reviews@first:Int",
            "Review.stars:Int");
  }

  @Test
  void listsUnusedFieldsAndDeprecatedOnesStillInUse() {
    assertThat(fields("--unused")).containsExactly("Review.flagged:Boolean");
    assertThat(fields("--deprecated")).containsExactly("Review.body:String");
  }

  @Test
  void saysWhenUnusedProvesNothing() {
    assertThat(cluster.run("usage", "--unused", "--window=30d").out())
        .contains("Usage is unknown because the history covers only 7d");
  }

  @Test
  void writesJson() throws IOException {
    var field =
        new ObjectMapper()
            .readTree(cluster.run("usage", "--deprecated", "--format=json").out())
            .at("/fields/0");

    assertThat(field.path("coordinate").asText()).isEqualTo("Review.body");
    assertThat(field.path("calls").asInt()).isEqualTo(43);
    assertThat(field.at("/users/0/version").asText()).isEqualTo("3.1");
  }

  @Test
  void aMisspeltNameIsNotReportedAsUnused() {
    assertThat(cluster.run("usage", "Review.bod").err())
        .contains("has no field, argument or value at \"Review.bod\"");
    assertThat(cluster.run("usage", "--operation=Hom").err())
        .contains("no operation named \"Hom\"");
  }
}
