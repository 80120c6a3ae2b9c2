package dev.tandemgraph.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A canary with half the traffic begins to fail while the API server fails the operator's writes,
 * because an admission webhook does. Each test prints how long clients went on meeting it.
 */
@ThreeNodes
class FailingWritesTest {
  private static final String OPERATOR = "system:serviceaccount:tandem-system:tandem";

  /** So many answers in a row that all come from stable are no chance. */
  private static final int CLEAN_RUN = 40;

  private static String webhookAddress = "";
  private static String authority = "";

  private final Sandbox sandbox;
  private final Shop shop;

  FailingWritesTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
  }

  @BeforeAll
  static void start(Sandbox sandbox, Shop shop) {
    sandbox.kubectl("apply", "--filename=e2e/src/test/resources/failing-webhook.yaml").output();
    shop.start(
        "spec: {rollout: {steps: [{weight: 50, approval: true}], analysis: {latency: {slack: 20s}}}}");
    sandbox
        .kubectl("wait", "--for=condition=Ready", "pod/failing-webhook", "--timeout=5m")
        .output();
    webhookAddress =
        sandbox.kubectl("get", "pod/failing-webhook", "-ojsonpath={.status.podIP}").output();
    String pem =
        Command.of(Path.of("openssl"))
            .with(
                "req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=webhook -addext".split(" "))
            .with("subjectAltName=IP:" + webhookAddress)
            .output();
    authority =
        Base64.getEncoder()
            .encodeToString(pem.substring(pem.indexOf("-----BEGIN CERTIFICATE")).getBytes(UTF_8));
    Cluster.kubectl("create", "--filename=-", "--raw")
        .with(
            "/api/v1/namespaces/%s/pods/failing-webhook:8080/proxy/".formatted(sandbox.namespace()))
        .reading(pem)
        .output();
  }

  @Test
  void halfOfAllWritesFail() {
    aBadCanaryLosesItsTraffic("Half of the writes fail", "fail/half", "true");
  }

  @Test
  void halfOfTheGraphsWritesHang() {
    aBadCanaryLosesItsTraffic(
        "Half of the graph's writes hang", "hang/half", "request.resource.resource != 'leases'");
  }

  @Test
  void everyWriteHangsThatTheRollbackCanDoWithout() {
    aBadCanaryLosesItsTraffic(
        "Every other kind of write hangs",
        "hang/all",
        "!(request.resource.resource in ['leases', 'canaryrollouts', 'pods', 'configmaps'])");
  }

  private void aBadCanaryLosesItsTraffic(String fault, String mode, String writes) {
    var queries = sandbox.load(10, serial -> Shop.QUERY);
    var rollout =
        shop.release(
            Shop.reviews("reviews-broken-mutation")
                .merge(
                    "spec: {workload: {template: {metadata: {annotations: {fault: %s}}}}}"
                        .formatted(mode)));
    rollout.awaitReason("AwaitingApproval");
    queries.stop();

    whileWritesFail(
        mode,
        writes,
        () -> {
          var began = Instant.now();
          var mutations = sandbox.load(sandbox.newClient().reconnecting(), 5, Shop::addReview);
          rollout.await(
              "have failed",
              state ->
                  !Json.status(state, "outcome").isEmpty()
                      || Json.status(state, "phase").equals("RolledBack"));
          var runStart = new AtomicReference<>(mutations.soFar());
          sandbox.await(
              "the canary to lose its traffic",
              () -> {
                var now = mutations.soFar();
                var start =
                    runStart.updateAndGet(
                        before -> before.failures().size() == now.failures().size() ? before : now);
                return now.requests() >= start.requests() + CLEAN_RUN;
              });
          var last =
              mutations.stop().failures().stream()
                  .map(Load.Failure::sentAt)
                  .max(Comparator.naturalOrder())
                  .orElseThrow();
          System.out.printf(
              "%s: the last request to fail came after %.1f s%n",
              fault, Duration.between(began, last).toMillis() / 1000.0);
        });

    rollout.awaitPhase("RolledBack");
    assertThat(rollout.explanation()).startsWith("ErrorRateExceeded");
    shop.awaitRetirement();
  }

  /** {@code writes} picks among the operator's, in CEL. */
  private void whileWritesFail(String mode, String writes, Runnable meanwhile) {
    var webhook =
        """
        apiVersion: admissionregistration.k8s.io/v1
        kind: ValidatingWebhookConfiguration
        metadata: {name: %1$s}
        webhooks:
          - name: faults.e2e.tandemgraph.dev
            clientConfig: {url: "https://%2$s:8443/%3$s", caBundle: %4$s}
            rules: [{apiGroups: ["*"], apiVersions: ["*"], resources: ["*/*"], operations: [CREATE, UPDATE, DELETE]}]
            namespaceSelector:
              matchExpressions: [{key: kubernetes.io/metadata.name, operator: In, values: [%1$s, tandem-system]}]
            matchConditions:
              - {name: operator, expression: "request.userInfo.username == '%5$s'"}
              - {name: writes, expression: "%6$s"}
            timeoutSeconds: 30
            sideEffects: None
            admissionReviewVersions: [v1]
        """
            .formatted(sandbox.namespace(), webhookAddress, mode, authority, OPERATOR, writes);
    Cluster.kubectl("create", "--filename=-").reading(webhook).output();
    try {
      var write =
          sandbox.kubectl(
              "annotate",
              "service/shop",
              "a=b",
              "--dry-run=server",
              "--request-timeout=3s",
              "--as=" + OPERATOR);
      sandbox.await(
          "a write to fail",
          () -> write.attempt().err().matches("(?s).*(failed calling webhook|Timeout|deadline).*"));
      meanwhile.run();
    } finally {
      Cluster.kubectl("delete", "--filename=-").reading(webhook).output();
    }
  }
}
