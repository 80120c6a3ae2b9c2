package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.stream.IntStream;

/** Requests that outlast a promotion of the subgraph in e2e/streams. */
final class StreamsAcrossPromotion {
  private static final Manifest SUBGRAPH = Manifest.read("e2e/streams/subgraph.yaml");
  private static final String TICKS = "subscription { ticks { version serial } }";
  private static final String STORE =
      "mutation($file: Upload!) { store(file: $file) { version sha256 } }";

  private final Sandbox sandbox;
  private final Shop shop;
  private int version = 1;
  private List<Subscriber> subscribers = List.of();
  private List<Integer> seenAtPromotion = List.of();
  private JsonNode receipt = MissingNode.getInstance();
  private String sent = "";

  StreamsAcrossPromotion(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
  }

  void addSubgraph() {
    Cluster.loadImage("tandem-streams");
    sandbox.apply(SUBGRAPH);
  }

  boolean hasPromoted() {
    return version > 1;
  }

  /** Promotes the next version under load, two subscriptions and perhaps an upload. */
  void promote(Engine engine, boolean uploading) throws Exception {
    shop.configure(engine.supergraph("rollout: {steps: [{approval: true}]}"));
    var load = sandbox.load(5, serial -> Shop.QUERY);
    subscribers = subscribe();
    var rollout = shop.release(SUBGRAPH.withArgument("v" + ++version));
    rollout.awaitPhase("Paused");
    if (uploading) {
      var upload = new SlowUpload(sandbox.client().url(), STORE);
      upload.sendAPiece();
      awaitUploadAt(rollout.oldRevision());
      approve(rollout);
      upload.sendAPiece();
      awaitEndOfSubscriptions();
      upload.sendAPiece();
      receipt = upload.finish();
      sent = upload.sha256();
    } else {
      approve(rollout);
      awaitEndOfSubscriptions();
    }
    shop.awaitRetirement();
    assertThat(load.stop().failures()).isEmpty();
  }

  void assertSubscriptionsLostNothing(Engine engine) {
    for (int i = 0; i < subscribers.size(); i++) {
      var results = subscribers.get(i).results();
      var events = last(results).has("errors") ? results.subList(0, results.size() - 1) : results;
      assertThat(events).hasSizeGreaterThan(seenAtPromotion.get(i));
      assertThat(events).isEqualTo(ticks(version - 1, events.size()));
      if (engine == Engine.BUNDLED) {
        assertThat(last(results).at("/errors/0/extensions/code").asText())
            .isEqualTo("SUBSCRIPTION_SCHEMA_RELOAD");
      }
    }
    assertThat(subscribe())
        .allSatisfy(
            again -> assertThat(again.results().subList(0, 1)).isEqualTo(ticks(version, 1)));
  }

  void assertUploadArrivedWhole() {
    assertThat(receipt.at("/data/store"))
        .as("%s", receipt)
        .isEqualTo(Json.parseYaml("{version: v%d, sha256: '%s'}".formatted(version - 1, sent)));
  }

  private void approve(Rollout rollout) {
    rollout.steer("{approvedStep: 1}");
    rollout.awaitPhase("Promoted");
    seenAtPromotion = subscribers.stream().map(it -> it.results().size()).toList();
  }

  private void awaitEndOfSubscriptions() {
    sandbox.await(
        "the subscriptions to end",
        () -> subscribers.stream().allMatch(it -> it.closed() || last(it.results()).has("errors")));
  }

  private List<Subscriber> subscribe() {
    var url = sandbox.client().url();
    var both =
        List.of(Subscriber.overEventStream(url, TICKS), Subscriber.overWebSocket(url, TICKS));
    sandbox.await("the first events", () -> both.stream().noneMatch(it -> it.results().isEmpty()));
    return both;
  }

  private void awaitUploadAt(String revision) {
    var pod = Json.name(shop.pods("revision", revision).get(0));
    sandbox.await(
        "the upload to reach the subgraph",
        () -> sandbox.logs().of(pod).contains("An upload has begun"));
  }

  private static List<JsonNode> ticks(int version, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "data: {ticks: {version: v%d, serial: %d}}".formatted(version, i))
        .map(Json::parseYaml)
        .toList();
  }

  private static JsonNode last(List<JsonNode> results) {
    return results.get(results.size() - 1);
  }
}
