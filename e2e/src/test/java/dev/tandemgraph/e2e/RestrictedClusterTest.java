package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * The operator's namespace and the graph's deny all traffic that the chart does not allow, and
 * assign user ids as OpenShift does. The graph's also has a quota.
 */
@ThreeNodes
class RestrictedClusterTest {
  private static final String RULES = "--filename=e2e/src/test/resources/restricted-v2.yaml";
  private static final String RULES_LABEL = "e2e.tandemgraph.dev/scc";
  private static final String ASSIGNED_ID = "1000660000";
  private static final String DENY_ALL =
      """
      apiVersion: networking.k8s.io/v1
      kind: NetworkPolicy
      metadata: {name: deny-all}
      spec: {podSelector: {}, policyTypes: [Ingress, Egress]}
      """;

  /** A quota refuses a pod if any container lacks these requests. */
  private static final String QUOTA = "--hard=requests.cpu=2,requests.memory=4Gi";

  private static final String POD =
      """
      apiVersion: v1
      kind: Pod
      metadata: {name: probe}
      spec:
        securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}, %s}
        containers:
          - name: app
            image: none
            securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
      """;

  private static final String OTHER_ENGINE =
      """
      router:
        {podTemplate: {spec: {securityContext: {runAsUser: {$patch: delete}},
          containers: [{name: front, resources: {requests: {cpu: 15m}}}]}}}""";

  private static final String CONNECTOR =
      """
      apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      metadata: {name: motto, labels: {graph: shop}}
      spec:
        connectors: {replicas: 1, podTemplate: {spec: {imagePullSecrets: [{name: registry}]}}}
        schema:
          sdl: |
            extend schema
              @link(url: "https://specs.apollo.dev/federation/v2.11", import: ["@key"])
              @link(url: "https://specs.apollo.dev/connect/v0.2", import: ["@connect"])
            type Query { motto: String @connect(http: {GET: "http://mottos/today"}, selection: "$") }
      """;

  @AfterEach
  void liftTheRestrictions() {
    Sabotage.operator("delete", "networkpolicy/deny-all").attempt();
    Cluster.kubectl("delete", RULES).attempt();
    Cluster.kubectl("label", "namespace", Cluster.OPERATOR_NAMESPACE, RULES_LABEL + "-").attempt();
    Cluster.install();
  }

  @Test
  void aGoodReleaseIsPromotedAndABadOneRolledBack(Sandbox sandbox, Shop shop) {
    restrict(sandbox);
    shop.start("spec: {rollout: {analysis: {latency: {slack: 10s}}}}");
    var clients = Clients.of(sandbox);

    shop.release(Shop.reviews("reviews-v2")).awaitPhase("Promoted");
    var bad = shop.release(Shop.reviews("reviews-broken"));
    bad.awaitPhase("RolledBack");
    shop.awaitRetirement();

    assertThat(bad.explanation()).startsWith("ErrorRateExceeded");
    assertThat(routerCalls(sandbox, shop, 9090)).as("a router's admin port").isFalse();
    assertThat(routerCalls(sandbox, shop, 4001)).as("a router's peer port").isTrue();
    assertThat(userIn(sandbox, shop, "router")).isEqualTo(ASSIGNED_ID);

    var otherEngine = Engine.BUNDLED_AS_CUSTOM.supergraph(OTHER_ENGINE);
    shop.rolloutStartedBy(() -> shop.configure(otherEngine)).awaitPhase("Promoted");
    shop.awaitRetirement();

    assertThat(clients.stop("A restricted cluster")).isEmpty();
    assertThat(userIn(sandbox, shop, "router")).isEqualTo(ASSIGNED_ID);
    assertThat(userIn(sandbox, shop, "front")).isEqualTo(ASSIGNED_ID);
    assertThat(shop.pods("component", "router"))
        .map(pod -> pod.at("/spec/containers/0/resources/requests/cpu").asText())
        .containsOnly("15m");
    assertThat(Sabotage.leader().at("/spec/securityContext/runAsUser").asText())
        .isEqualTo(ASSIGNED_ID);

    sandbox.apply(Manifest.of(CONNECTOR));
    sandbox.await(
        "a connector's pod to be ready",
        () -> shop.pods("subgraph", "motto").stream().anyMatch(pod -> Json.isTrue(pod, "Ready")));
    assertThat(shop.pods("subgraph", "motto"))
        .map(pod -> pod.at("/spec/imagePullSecrets/0/name").asText())
        .containsOnly("registry");
  }

  private static void restrict(Sandbox sandbox) {
    Cluster.kubectl("apply", RULES).output();
    Cluster.kubectl("label", "--overwrite", "namespace")
        .with(Cluster.OPERATOR_NAMESPACE, sandbox.namespace(), RULES_LABEL + "=restricted-v2")
        .output();
    sandbox.kubectl("create", "quota", "requests", QUOTA).output();
    awaitRefusal(sandbox, "runAsUser: 65532", "runAsUser must be in the range");
    awaitRefusal(sandbox, "", "failed quota: requests: must specify requests.cpu");

    Cluster.install(
        "--set=networkPolicy.enabled=true,networkPolicy.egress=true",
        "--set=networkPolicy.namespaces={%s}".formatted(sandbox.namespace()));
    Sabotage.operator("create", "--filename=-").reading(DENY_ALL).output();
    sandbox.apply(Manifest.of(DENY_ALL));
    Sabotage.whileOperatorIsDown(() -> {});
  }

  private static void awaitRefusal(Sandbox sandbox, String securityContext, String reason) {
    var create =
        sandbox
            .kubectl("create", "--dry-run=server", "--filename=-")
            .reading(POD.formatted(securityContext));
    sandbox.await("a pod's refusal with: " + reason, () -> create.attempt().err().contains(reason));
  }

  private static String userIn(Sandbox sandbox, Shop shop, String container) {
    return sandbox
        .kubectl("exec", shop.podNames("component", "router").get(0), "--container=" + container)
        .with("--", "node", "--print", "String(process.getuid())")
        .output()
        .strip();
  }

  /** Whether one router can connect to another, which shows that the policies are enforced. */
  private static boolean routerCalls(Sandbox sandbox, Shop shop, int port) {
    var routers = shop.pods("component", "router");
    var script =
        "fetch('http://%s:%d/', {signal: AbortSignal.timeout(10000)}).then(() => console.log(true), () => console.log(false))"
            .formatted(Json.status(routers.get(1), "podIP"), port);
    return Boolean.parseBoolean(
        sandbox
            .kubectl("exec", Json.name(routers.get(0)), "--", "node", "-e", script)
            .output()
            .strip());
  }
}
