package dev.tandemgraph.operator.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.analysis.Notification;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.KeyRef;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.outbound.Fixtures;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NotifierTest {
  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  @AutoClose private final LoopbackServer server = new LoopbackServer();
  @AutoClose private final Outbound outbound = new Outbound(List.of(), Network.DIRECT);
  private final Notifier notifier =
      new Notifier(
          outbound,
          Fixtures.secret(Map.of("url", server.url("/from-secret") + "\n", "token", "abc")),
          Duration.ofMillis(1));

  private Notification webhook(Phase... phases) {
    return new Notification(
        Notification.Type.WEBHOOK,
        server.url("/hook").toString(),
        null,
        new NameRef("access"),
        List.of(phases));
  }

  private void announce(Notification target, String... phases) {
    for (String phase : phases) {
      notifier.announce(
          graph("team", target),
          List.of(),
          Fixtures.rollout(
              "phase: "
                  + phase
                  + ", conditions: [{type: Ready, reason: GateFailed, message: 'Ask <!channel> & co'}]"));
    }
  }

  private static Supergraph graph(String namespace, Notification... targets) {
    return YAML.unmarshal(
        "metadata: {namespace: %s}\nspec: {rollout: {notifications: %s}}"
            .formatted(namespace, Json.write(targets)),
        Supergraph.class);
  }

  private static Subgraph subgraph(String namespace, String revisions, Notification... targets) {
    return YAML.unmarshal(
        "metadata: {namespace: %s}\nspec: {rollout: {notifications: %s}}\nstatus: {revisions: [%s]}"
            .formatted(namespace, Json.write(targets), revisions),
        Subgraph.class);
  }

  private static Notification slack(Phase... phases) {
    return new Notification(
        Notification.Type.SLACK, null, new KeyRef("access", "url"), null, List.of(phases));
  }

  /** Of the graph platform/shop. */
  private static CanaryRollout rollout(String plan, String status) {
    return YAML.unmarshal(
        "metadata: {name: shop-4, namespace: platform}\nspec: {supergraph: shop, plan: {%s}}\nstatus: {%s}"
            .formatted(plan, status),
        CanaryRollout.class);
  }

  @Test
  void aTeamHearsOfItsOwnChangeWithItsOwnSecret() {
    notifier.announce(
        graph("platform"),
        List.of(
            subgraph("team", "{revision: x1}", webhook()),
            subgraph(
                "team",
                "{revision: r2, images: ['reviews:2'], changeCause: Add stars, link: 'https://example.com/12'}",
                slack()),
            subgraph("other", "{revision: u2, changeCause: Private}")),
        rollout(
            "changes: [{subgraph: reviews, to: r2}, {subgraph: users, to: u2}], steps: [{weight: 5}]",
            """
            phase: Promoted, coverage: [{change: {subgraph: reviews}, message: It had 90 requests.,
              usedFields: {total: 1, exercised: [Review.stars]},
              mutations: {total: 1, missing: 1, notExercised: [Mutation.add]}}]"""));

    assertThat(bodies(1))
        .extracting(body -> body.path("text").asText())
        .containsExactly(
            """
            reviews reviews:2 "Add stars" https://example.com/12 (r2), users u2 *was promoted* in platform/shop (rollout shop-4)
            reviews: It had 90 requests. 1 of 1 used fields ran on the canary (Review.stars). \
            1 of 1 mutations did not run on the canary (Mutation.add).""");
  }

  @Test
  void aRollbackIsAnnouncedAsOneWithWhoAndWhy() {
    notifier.announce(
        graph("platform"),
        List.of(
            subgraph(
                "team",
                "{revision: r1, images: ['reviews:1']}, {revision: r2, images: ['reviews:2']}",
                slack(Phase.ROLLED_BACK))),
        rollout(
            "changes: [{subgraph: reviews, from: r2, to: r1}], request: {action: RollBack, by: ann, reason: wrong prices}",
            "phase: Promoted"));

    assertThat(bodies(1).get(0).path("text").asText())
        .isEqualTo(
            """
            reviews reviews:2 (r2) *was rolled back* to reviews:1 (r1) in platform/shop (rollout shop-4)
            ann rolled it back: wrong prices.""");
  }

  private List<JsonNode> bodies(int count) {
    await().atMost(Duration.ofMinutes(1)).until(() -> server.received().size() >= count);
    return server.received().stream()
        .map(request -> Json.read(request.body(), JsonNode.class))
        .toList();
  }

  private List<String> phases(int count) {
    return bodies(count).stream().map(body -> body.path("phase").asText()).toList();
  }

  @Test
  void aWebhookGetsTheRolloutAndItsCredentials() {
    announce(webhook(), "RolledBack");

    assertThat(bodies(1).get(0))
        .isEqualTo(
            Json.read(
                """
        {"formatVersion": 1, "namespace": "team", "supergraph": "shop", "rollout": "shop-3",
         "stable": "old", "canary": "new", "changes": [{"subgraph": "reviews", "from": "r1", "to": "r2"}],
         "phase": "RolledBack", "stage": "Testing", "step": 0, "steps": 3, "weight": 0, "mirror": 0,
         "reason": "GateFailed", "message": "Ask <!channel> & co", "readings": []}
        """,
                JsonNode.class));
    assertThat(server.received().get(0).headers().getFirst("Authorization"))
        .isEqualTo("Bearer abc");
  }

  @Test
  void slackGetsTextThatCannotMentionAnyone() {
    announce(
        new Notification(
            Notification.Type.SLACK, null, new KeyRef("access", "url"), null, List.of()),
        "RolledBack");

    assertThat(bodies(1).get(0).path("text").asText())
        .isEqualTo(
            "reviews r2 *was rolled back* in team/shop (rollout shop-3)\nAsk &lt;!channel&gt; &amp; co");
    assertThat(server.received().get(0).path()).isEqualTo("/from-secret");
  }

  @Test
  void announcesOnlyTheChosenPhasesInOrder() {
    announce(webhook(Phase.PAUSED, Phase.PROMOTED), "Pending", "Paused", "Progressing", "Promoted");

    assertThat(phases(2)).containsExactly("Paused", "Promoted");
  }

  @Test
  void triesThreeTimesWhenTheServerFails() {
    server.answer(503, "");
    announce(webhook(), "Paused", "Promoted");

    assertThat(phases(6))
        .containsExactly("Paused", "Paused", "Paused", "Promoted", "Promoted", "Promoted");
  }

  @Test
  void doesNotRepeatWhatTheServerRefuses() {
    server.answer(400, "");
    announce(webhook(), "Paused", "Promoted");

    assertThat(phases(2)).containsExactly("Paused", "Promoted");
  }
}
