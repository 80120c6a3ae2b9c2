package dev.tandemgraph.operator.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.ReleaseManifest;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class PreparedSubgraphTest {
  @Test
  void anAuthorCanAcceptOnlyWhatTheirOwnSchemaDefines() {
    var member = new ReleaseManifest.Member("reviews", "default", "reviews", "1", "http://reviews");
    PreparedSubgraph reviews =
        PreparedSubgraph.of(
            member,
            "schema { query: Root } type Root { reviews(first: Int): [Review] } type Review { body: String } extend type Product { stars: Int } enum Mood { GLAD }",
            new CompositionLimits(ForkJoinPool.commonPool()));

    assertThat(
            reviews.defines(
                List.of(
                    "Review",
                    "Review.body",
                    "Query.reviews@first",
                    "Product.stars",
                    "Mood.GLAD",
                    "Product.name",
                    "User",
                    "Query.users")))
        .containsExactly(
            "Review", "Review.body", "Query.reviews@first", "Product.stars", "Mood.GLAD");
  }
}
