package dev.tandemgraph.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.page.Browser;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What bench/dashboard/run measures. Its arguments are GitHub's schema, and a folder with the
 * schemas of 100 subgraphs.
 */
public final class DashboardBenchmark {
  private static final int ROUNDS = 5;
  private static final int SMALL_GRAPHS = 50;
  private static final String URL = "http://127.0.0.1:8470/#/";

  /** Waits for an element, and then for the frame that shows it. */
  private static final String UNTIL_DRAWN =
      """
      const [selector, done] = arguments;
      const look = () => requestAnimationFrame(document.querySelector(selector) ? () => setTimeout(() => done(performance.now())) : look);
      look();
      """;

  private record View(String title, String path, String selector) {}

  private static final List<View> VIEWS =
      List.of(
          new View("The list of graphs", "", ".graphs li"),
          new View("A graph of 1,000 subgraphs", "default/wide/rollout", ".summary h2"),
          new View("The map of GitHub's schema", "default/github/schema", ".map .type"),
          new View(
              "The same, on `Repository`", "default/github/schema?type=Repository", ".map .focus"),
          new View("The map of 100 subgraphs", "default/hundred/schema", ".map .type"),
          new View("Their overview", "default/hundred/schema?mode=overview", ".overview .tile"));

  private DashboardBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (var client = new KubernetesClientBuilder().build();
        var browser = new Browser()) {
      browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      seed(client, Path.of(args[0]), Path.of(args[1]));
      System.out.println(
          "| View | From starting the command | First load | Later loads |\n|---|--:|--:|--:|");
      for (View view : VIEWS) {
        measure(browser, view);
      }
      measureUpdates(browser, client);
    }
  }

  private static void seed(KubernetesClient client, Path github, Path hundred) throws IOException {
    var wide = new HashMap<String, String>();
    IntStream.range(0, 1000)
        .forEach(i -> wide.put("part" + i, "type Query { part%d: Int }".formatted(i)));
    SeededGraph.write(client, "wide", List.of(wide));
    SeededGraph.write(client, "github", List.of(Map.of("github", Files.readString(github))));
    var services = new HashMap<String, String>();
    for (int i = 0; i < 100; i++) {
      services.put(
          "service" + i, Files.readString(hundred.resolve("service%d.graphql".formatted(i))));
    }
    SeededGraph.write(client, "hundred", List.of(services));
    for (int i = 0; i < SMALL_GRAPHS; i++) {
      SeededGraph.write(client, "small" + i, List.of(Map.of("only", "type Query { only: Int }")));
    }
  }

  /** One dashboard is asked as soon as it listens, and another after the time to click a link. */
  private static void measure(Browser browser, View view) throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process dashboard = start();
    load(browser, view);
    double fromStart = (System.nanoTime() - started) / 1e9;
    stop(browser, dashboard);

    dashboard = start();
    Thread.sleep(3000);
    double first = load(browser, view);
    double later =
        IntStream.range(0, ROUNDS)
            .mapToDouble(round -> load(browser, view))
            .sorted()
            .toArray()[ROUNDS / 2];
    System.out.printf(
        Locale.ROOT, "| %s | %.1f s | %.2f s | %.2f s |%n", view.title(), fromStart, first, later);
    stop(browser, dashboard);
  }

  /** From before a status is written until the page of the widest graph has it. */
  private static void measureUpdates(Browser browser, KubernetesClient client)
      throws IOException, InterruptedException {
    Process dashboard = start();
    load(browser, VIEWS.get(1));
    long longest = 0;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      String message = "News " + round;
      long started = System.nanoTime();
      client
          .resources(Supergraph.class)
          .withName("wide")
          .subresource("status")
          .patch(
              PatchContext.of(PatchType.JSON),
              Json.write(
                  List.of(
                      Map.of(
                          "op",
                          "replace",
                          "path",
                          "/status/conditions/0/message",
                          "value",
                          message))));
      browser.awaitTexts(".summary > .message", message);
      longest = Math.max(longest, System.nanoTime() - started);
    }
    System.out.printf(
        Locale.ROOT,
        "%nThe slowest of %d changes took %.2f s to show.%n",
        4 * ROUNDS,
        longest / 1e9);
    stop(browser, dashboard);
  }

  private static double load(Browser browser, View view) {
    browser.open(URL + view.path());
    return ((Number) browser.driver.executeAsyncScript(UNTIL_DRAWN, view.selector())).doubleValue()
        / 1000;
  }

  private static Process start() throws IOException {
    Process dashboard =
        new ProcessBuilder("bin/tandem", "dashboard")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requireNonNull(dashboard.inputReader(UTF_8).readLine(), "the dashboard did not start");
    return dashboard;
  }

  private static void stop(Browser browser, Process dashboard) throws InterruptedException {
    browser.driver.get("about:blank");
    dashboard.destroy();
    dashboard.waitFor();
  }
}
