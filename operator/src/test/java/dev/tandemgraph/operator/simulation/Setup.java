package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.SupergraphSpec;
import dev.tandemgraph.api.supergraph.Traffic;
import dev.tandemgraph.operator.Resources;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The rollout policy of one history. */
record Setup(Traffic.Provider provider, Steps steps, boolean bakes, Extra extra) {
  /** A team that may have steps of its own, and whose changes some of another team's need. */
  static final String CAUTIOUS_TEAM = "products";

  static final List<Step> OWN_STEPS = List.of(new Step(30, null, Duration.ofSeconds(2), false));

  /** The seconds in which the scheduled freeze lasts. */
  static final int FREEZE_FROM = 60;

  static final int FREEZE_UNTIL = 100;

  enum Extra {
    NONE(""),
    OWN_STEPS(""),
    ENFORCED_STEPS("enforceSteps: true,"),
    SCHEDULED_FREEZE("freezes: [{schedule: '1 12 * * *', duration: 40s}],"),
    /** Only with a {@link Staging} to play. */
    AFTER(
        "after: {supergraph: shop, namespace: staging, servedFor: %ds},"
            .formatted(Staging.SERVED_FOR)),
    /** Such a history need not come to rest, so none is made at random. */
    NO_DEADLINE("");

    private final String yaml;

    Extra(String yaml) {
      this.yaml = yaml;
    }
  }

  List<Step> ownStepsOf(String team) {
    return team.equals(CAUTIOUS_TEAM) && (extra == Extra.OWN_STEPS || extra == Extra.ENFORCED_STEPS)
        ? OWN_STEPS
        : List.of();
  }

  private static final Map<List<?>, SupergraphSpec> SPECS = new ConcurrentHashMap<>();

  enum Steps {
    ONE("{weight: 50, duration: 3s}"),
    TWO("{weight: 10, duration: 3s}, {weight: 100}"),
    APPROVED("{weight: 10, approval: true}"),
    MIRRORED("{mirror: 100, duration: 3s}, {weight: 50}");

    private final String yaml;

    Steps(String yaml) {
      this.yaml = yaml;
    }
  }

  /** The Supergraph's spec, with the platform team's variant of the router. */
  SupergraphSpec spec(Variant router) {
    return SPECS.computeIfAbsent(List.of(this, router), unused -> parse(router));
  }

  static Variant routerOf(RouterSettings settings) {
    return Variant.valueOf(settings.router().podAnnotations().get("variant"));
  }

  private SupergraphSpec parse(Variant router) {
    return Resources.supergraph(
            """
            router: {podAnnotations: {variant: %s}},
              rollout: {%s steps: [%s], bake: %s, drain: 10s, progressDeadline: 30s, historyLimit: 3,
                analysis: {warmUp: 1s, deadline: 30s, onDeadline: %s, minRequests: 20}, traffic: {provider: %s%s}}
            """
                .formatted(
                    router,
                    extra.yaml,
                    steps.yaml,
                    bakes ? "8s" : "0s",
                    extra == Extra.NO_DEADLINE ? "Hold" : "RollBack",
                    Json.nameOf(provider),
                    provider == Traffic.Provider.GATEWAY_API
                        ? ", gateway: {parentRefs: [{name: edge}]}"
                        : "")
                .replace('\n', ' '))
        .getSpec();
  }
}
