package dev.tandemgraph.operator.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import java.util.List;
import org.junit.jupiter.api.Test;

class AddressesTest {
  private static final String SHORT = "http://reviews:4001";
  private static final Revision.Stored REVIEWS =
      new Revision("team", "reviews", "schema", SHORT, null, null).identified();

  @Test
  void onlyRoutersOfAnotherNamespaceNeedTheFullName() {
    assertThat(new Addresses("team", List.of()).of(REVIEWS)).isEqualTo(SHORT);
    assertThat(new Addresses("platform", List.of()).of(REVIEWS))
        .isEqualTo("http://reviews.team.svc:4001");
  }

  @Test
  void aShortNameThatWasReleasedAsWrittenStaysForThatSubgraph() {
    var own = new Member("reviews", "team", "reviews", "earlier", SHORT);
    var other = new Member("reviews", "platform", "reviews", "earlier", SHORT);

    assertThat(new Addresses("platform", List.of(own)).of(REVIEWS)).isEqualTo(SHORT);
    assertThat(new Addresses("platform", List.of(other)).of(REVIEWS)).contains(".team.svc");
  }
}
