package dev.tandemgraph.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.live.ShopCluster;
import dev.tandemgraph.cli.page.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The views that need no operator. The cluster tests follow real rollouts. */
class DashboardBrowserTest {
  private static final String ODD = "<img src=x onerror=alert(1)>";
  private static final String ENTITIES =
      """
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])
      type Query { reviews(first: Int): [Review] authors: AuthorConnection }
      type Review @key(fields: "id") { id: ID! "%s" body: String @deprecated stars: Int flagged: Boolean }
      type AuthorConnection { nodes: [Author] }
      type Author { name: String reviews: [Review] }
      """
          .formatted(ODD);

  @AutoClose private static ShopCluster cluster;
  @AutoClose private static RunningDashboard dashboard;
  @AutoClose private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    cluster = new ShopCluster(folder);
    cluster.addGraph("map", "", ENTITIES);
    cluster.forbid("closed");
    cluster.put(
        "/apis/tandemgraph.dev/v1alpha1/namespaces/team/supergraphs",
        """
        items:
          - metadata: {name: a-calm, namespace: team, generation: 1}
            spec: {subgraphs: {selector: {}}}
            status: {observedGeneration: 1, conditions: [%1$s]}
          - metadata: {name: b-held, namespace: team, generation: 1}
            spec: {subgraphs: {selector: {}}}
            status:
              observedGeneration: 1
              conditions: [%1$s]
              subgraphs: [{namespace: team, name: cards, revision: c1, standing: CompositionFailed, message: '%2$s at http://me:secret@cards'}]
        """
            .formatted(
                "{type: Ready, status: 'True', reason: Serving, message: '', lastTransitionTime: '2026-03-01T12:00:00Z'}",
                ODD));
    cluster.put("/apis/tandemgraph.dev/v1alpha1/namespaces/team/canaryrollouts", "items: []");
    cluster.put(
        "/apis/tandemgraph.dev/v1alpha1/namespaces/team/subgraphs",
        "items: [{metadata: {name: cards, namespace: team}, spec: {url: 'http://cards'}, status: {revisions: [{revision: c1, changeCause: Pay, link: 'javascript:alert(1)'}]}}]");
    dashboard = new RunningDashboard(cluster.kubeconfig(), 0);
    browser = new Browser();
  }

  private static void open(String place) {
    browser.open(dashboard.url + "#/" + place);
  }

  @Test
  void listsWhatNeedsAttentionFirst() {
    open("?namespace=team");

    browser.awaitTexts(".graphs .name strong", "b-held", "map", "shop", "a-calm");
    browser.awaitTexts("h1", "1 graph needs attention");
  }

  @Test
  void saysWhyAChangeIsHeldAndKeepsUsersTextAsText() {
    open("team/b-held/rollout");

    browser.awaitTexts(".summary h2", "A change to cards is held back: it does not compose");
    browser.awaitTexts(".queue .message", ODD + " at http://cards");
    browser.awaitTexts(".queue .cause", "Pay");
    assertThat(browser.texts("img, .queue a")).isEmpty();
    // The cluster does not know the kind.
    assertThat(browser.texts(".previews p")).containsExactly("This graph has no Preview.");
  }

  @Test
  void saysWhatIsForbiddenOrMissing() {
    open("closed/shop/rollout");
    browser.awaitTexts(
        ".notice strong", "You are forbidden to read Supergraphs in namespace closed");
    assertThat(browser.find(".notice").getText()).contains("kubectl create rolebinding");

    open("shop/none/rollout");
    browser.awaitTexts(".empty h2", "There is no Supergraph shop/none");
    assertThat(browser.find(".notice").getText()).contains("cannot be watched");

    open("team/a-calm/schema");
    browser.awaitTexts(".empty h2", "No release has been live yet");
  }

  @Test
  void comparesAnyTwoReleasesAtAnAddressThatCanBeShared() {
    open("shop/shop/history");
    browser.find("[aria-label='Compare from %s']".formatted(cluster.release(0))).click();
    browser.open(browser.driver.getCurrentUrl());

    browser.awaitTexts(
        ".comparison .diff .sign + span", "Review.rating was removed", "Review.stars was added");
    assertThat(browser.texts(".comparison .change code")).containsExactly("r0", "r2");
  }

  @Test
  void theMapLinksTypesAndMarksKeys() {
    open("shop/map/schema");

    browser.awaitTexts(".type .head .name", "Query", "Product", "Review", "Author");
    assertThat(browser.texts(".type:has(.head .key) .head .note")).containsExactly("reviews");
    assertThat(browser.texts(".link")).hasSize(4);
  }

  @Test
  void theKeyboardFindsAFieldWithItsOwnerCallsAndClients() {
    browser.log();
    open("shop/map/schema");
    browser.find("#search").sendKeys("body", Keys.ENTER);

    browser.awaitTexts(".row.chosen .name", "body");
    browser.awaitTexts(
        ".panel :is(h2, .chip, .value, .users strong)",
        "Review.body",
        "reviews",
        "43",
        "ios 3.1",
        ShopCluster.ODD_CLIENT);
    assertThat(browser.find(".panel").getText()).contains(ODD);

    String before = browser.find(".viewport").getDomAttribute("transform");
    browser.find(".map").sendKeys(Keys.ARROW_DOWN, "+");
    assertThat(browser.find(".viewport").getDomAttribute("transform")).isNotEqualTo(before);
    assertThat(browser.log()).isEmpty();
  }

  @Test
  void unusedAndDeprecatedFieldsCanBePickedOut() {
    open("shop/shop/schema");

    browser.press("Unused");
    browser.awaitTexts(".row.picked .name", "flagged");
    browser.press("Deprecated");
    browser.awaitTexts(".row.picked .name", "body");
    browser.press("Overview");
    browser.awaitTexts(".tile title", "type Review: 1 field");
  }

  @Test
  void aLostDashboardIsShownAndRecoversWithoutDisturbingASearch() throws InterruptedException {
    open("shop/shop/usage");
    browser.find("#search").sendKeys("Review.b");

    dashboard.close();
    browser.awaitTexts(".alerts strong", "The connection to the dashboard is lost");
    dashboard = new RunningDashboard(cluster.kubeconfig(), dashboard.url.getPort());
    browser.awaitTexts(".alerts strong");

    browser.driver.switchTo().activeElement().sendKeys("ody");
    assertThat(browser.find("#search").getDomProperty("value")).isEqualTo("Review.body");
    browser.awaitTexts("td:first-child code", "Review.body: String");
  }

  @ParameterizedTest
  @CsvSource({
    "?namespace=team, .graphs",
    "shop/shop/rollout, .chart",
    "shop/shop/history, .diff",
    "shop/shop/schema, .type",
    "shop/shop/usage, table"
  })
  void fitsAPhone(String place, String awaited) {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      open(place);
      browser.find(awaited);

      assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(375);
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
