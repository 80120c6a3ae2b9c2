package dev.tandemgraph.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.live.ShopCluster;
import dev.tandemgraph.cli.page.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the page in Chromium, and leaves a picture of it in target/report.png. */
class ReportBrowserTest {
  private static final String FIELDS = "#usage td:first-child code";

  @AutoClose private static Browser browser;
  private static Path page;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    page = folder.resolve("report.html");
    try (var cluster = new ShopCluster(folder)) {
      var result = cluster.run("report", "--output", page);
      assertThat(result.exitCode()).as(result.err()).isZero();
    }
    browser = new Browser();
  }

  @BeforeEach
  void open() {
    browser.open(page.toUri());
    browser.find("#usage table");
  }

  @Test
  void loadsNothingElseAndLogsNoError() throws IOException {
    browser.screenshot(Path.of("target/report.png"));

    assertThat(
            browser.driver.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    assertThat(browser.log()).isEmpty();
  }

  @Test
  void canBeReadWhereScriptsDoNotRun() {
    browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      browser.open(page.toUri());

      assertThat(browser.find("pre").getDomProperty("textContent"))
          .contains("- Badge was removed", "The canary fails more often.", ShopCluster.ODD_CLIENT)
          .containsPattern("shop-2 +2 +errorPercent +changed +12.5 +0.5 +1.5 +no");
    } finally {
      browser.driver.executeCdpCommand(
          "Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  @Test
  void showsTheLiveReleaseFirst() {
    assertThat(browser.texts(".timeline > li"))
        .hasSize(3)
        .first()
        .asString()
        .contains("Live", "reviews r2", "Badge was removed");
  }

  @Test
  void drawsTheCanaryAgainstStableAndItsLimit() {
    var errors = "#rollout-shop-2 figure:first-child ";
    var step = errors + ".step:last-child ";
    browser.awaitTexts(errors + "> p", "12.5%Not met", "stable 0.5% · limit 1.5%");
    var canary = browser.find(step + "rect.unmet").getRect();
    var stable = browser.find(step + "rect.stable").getRect();

    assertThat(canary.getHeight()).isGreaterThan(15 * stable.getHeight());
    assertThat(browser.find(step + ".limit").getRect().getY())
        .isBetween(canary.getY(), stable.getY());
    assertThat(browser.texts("#rollout-shop-2 figcaption strong"))
        .containsExactly("Errors", "Latency p95");
  }

  @Test
  void listsTheReadingsThatHaveNoChart() {
    browser.find("#rollout-shop-2 .readings summary").click();

    browser.awaitTexts(
        "#rollout-shop-2 .readings tr:nth-child(3) td",
        "1: Mirror",
        "gate",
        "smoke",
        "–",
        "–",
        "–",
        "yes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"IOS Review.", "bodies review.", "/item string"})
  void searchesByClientOperationAndPage(String words) {
    browser.find("#search").sendKeys(words);

    browser.awaitTexts(FIELDS, "Review.body: String");
    browser.awaitTexts("#matches", "1 of 7");
  }

  @Test
  void filtersUnusedAndDeprecatedFields() {
    browser.find("option[value=unused]").click();
    browser.awaitTexts(FIELDS, "Review.flagged: Boolean");

    browser.find("option[value=deprecated]").click();
    browser.awaitTexts(FIELDS, "Review.body: String");
  }

  @Test
  void aClientsNameStaysText() {
    browser.find("#usage tr:has(.tag) summary").click();

    browser.awaitTexts(".users strong", "ios 3.1", ShopCluster.ODD_CLIENT);
    assertThat(browser.texts("b")).isEmpty();
  }
}
