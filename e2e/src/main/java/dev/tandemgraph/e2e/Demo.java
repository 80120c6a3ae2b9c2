package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;

/** What `make demo` shows: five releases of the shop under steady load. */
public final class Demo {
  private static final int REQUESTS_PER_SECOND = 15;

  private final Instant started = Instant.now();
  private final Sandbox sandbox;
  private final Shop shop;
  private String lastNews = "";

  private Demo(Sandbox sandbox) {
    this.sandbox = sandbox;
    shop = new Shop(sandbox);
  }

  public static void main(String[] args) {
    var sandbox = new Sandbox("demo");
    Runtime.getRuntime().addShutdownHook(new Thread(sandbox::close));
    try {
      System.exit(new Demo(sandbox).run().failures().isEmpty() ? 0 : 1);
    } catch (AssertionError e) {
      System.err.printf("%nThe demo failed. %s%n%n%s%n", e.getMessage(), sandbox.dump());
      System.exit(1);
    }
  }

  private Load.Report run() {
    sandbox.watch("canaryrollouts").onChange(this::narrate);
    System.out.printf(
        "To watch in a browser, run this in another terminal:%n  bin/tandem dashboard --kubeconfig %s%n",
        Cluster.STATE.resolve("kubeconfig"));
    firstRelease();
    var load = sandbox.load(REQUESTS_PER_SECOND, serial -> Shop.QUERY);
    say("Clients now send that query %d times a second.".formatted(REQUESTS_PER_SECOND));
    goodRelease();
    count(load.soFar());
    badRelease("3. A bad version: HTTP 200, with GraphQL errors", "reviews-broken");
    count(load.soFar());
    badRelease("4. A bad version: no errors, but null in place of the reviews", "reviews-nulls");
    count(load.soFar());
    releaseThatDoesNotCompose();
    var report = load.stop();
    System.out.printf("%n%s%n", sandbox.kubectl("get", "tandem").output());
    System.out.printf("%d requests, %d failed.%n", report.requests(), report.failures().size());
    report.failures().stream().limit(5).forEach(System.out::println);
    return report;
  }

  private void firstRelease() {
    chapter("1. The first release: three subgraphs and a Supergraph", "graph");
    shop.start("{}");
    say("Release %s serves.".formatted(Json.status(shop.supergraph(), "stableRelease")));
    ask(Shop.QUERY);
  }

  private void goodRelease() {
    chapter("2. A good version of reviews, with a new field", "releases/reviews-v2.yaml");
    shop.release(release("reviews-v2")).awaitPhase("Promoted");
    ask("{ products { name averageStars } }");
  }

  private void badRelease(String title, String name) {
    chapter(title, "releases/" + name + ".yaml");
    var rollout = shop.release(release(name));
    rollout.awaitPhase("RolledBack");
    shop.awaitGone(rollout.newRevision());
    int share =
        rollout.history().stream()
            .mapToInt(state -> state.at("/status/weight").asInt())
            .max()
            .orElse(0);
    int calls = shop.accessLog(rollout.newRevision(), "request").size();
    say(
        "The bad version was called %d times, answered %d%% of clients, and has been stopped."
            .formatted(calls, share));
  }

  private void releaseThatDoesNotCompose() {
    chapter("5. A version whose schema does not compose", "releases/reviews-clashing.yaml");
    sandbox.apply(release("reviews-clashing"));
    shop.awaitCondition("subgraphs", "reviews", "Stalled");
    say("subgraph/reviews: " + Json.explanation(shop.subgraph("reviews")));
    say("Release %s still serves.".formatted(Json.status(shop.supergraph(), "stableRelease")));
  }

  /** Tells each new step or phase, but not each new reading. */
  private void narrate(JsonNode rollout) {
    int mirror = rollout.at("/status/mirror").asInt();
    int weight = rollout.at("/status/weight").asInt();
    var phase = Json.status(rollout, "phase");
    var news =
        switch (phase.equals("Progressing") ? Json.status(rollout, "stage") : phase) {
          case "Pending", "Starting" -> "starting the canary's routers";
          case "Testing" ->
              mirror > 0
                  ? "copying %d%% of queries to the canary; stable answers".formatted(mirror)
                  : "the canary answers %d%% of requests".formatted(weight);
          case "HandingOver", "Switching" -> "moving all traffic to the canary";
          case "" -> lastNews;
          default -> Json.explanation(rollout);
        };
    if (!news.equals(lastNews)) {
      lastNews = news;
      say(Json.name(rollout) + ": " + news);
    }
  }

  private void ask(String query) {
    var body = sandbox.client().query(query).body();
    say("> " + query);
    say("< " + (body.length() > 100 ? body.substring(0, 100) + "..." : body));
  }

  private void count(Load.Report report) {
    say("So far: %d requests, %d failed.".formatted(report.requests(), report.failures().size()));
  }

  private void chapter(String title, String path) {
    System.out.printf("%n%s%n", title);
    say("$ kubectl apply -f examples/shop/" + path);
  }

  private void say(String text) {
    long seconds = Duration.between(started, Instant.now()).toSeconds();
    System.out.printf(
        "  %d:%02d  %s%n", seconds / 60, seconds % 60, text.replace("\n", "\n        "));
  }

  private static Manifest release(String name) {
    return Manifest.read("examples/shop/releases/" + name + ".yaml");
  }
}
