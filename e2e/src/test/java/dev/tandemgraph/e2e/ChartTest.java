package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Scenario.class)
class ChartTest {
  private static final String OPERATOR = "system:serviceaccount:tandem-system:tandem";

  @ParameterizedTest
  @CsvSource({"replicaCount=2, replicaCount", "image.pullPolicy=Sometimes, pullPolicy"})
  void aMistakeInTheValuesIsRefusedByName(String setting, String name) {
    var result = Cluster.helm("template", "charts/tandem", "--set", setting).attempt();

    assertThat(result.exitCode()).isNotZero();
    assertThat(result.err()).contains(name);
  }

  @Test
  void theOperatorGetsItsProxyAndItsCertificate() {
    var pod =
        Chart.with("--set=proxy.https=http://proxy:3128,proxy.noProxy={a,b},tlsSecret=own")
            .all("Deployment")
            .get(0)
            .at("/spec/template/spec");

    assertThat(
            pod.at("/containers/0/env")
                .valueStream()
                .map(it -> it.path("name").asText() + "=" + it.path("value").asText()))
        .containsExactly(
            "POD_NAME=",
            "HTTPS_PROXY=http://proxy:3128",
            "NO_PROXY=a,b",
            "TANDEM_TLS_DIR=" + pod.at("/containers/0/volumeMounts/1/mountPath").asText());
    assertThat(pod.at("/volumes/1/secret/secretName").asText()).isEqualTo("own");
  }

  @Test
  void theChartCarriesEveryCrdAndPlainKubectlAppliesThem() {
    var inChart = Cluster.helm("show", "crds", "charts/tandem").output();
    var apply = Cluster.kubectl("apply", "--dry-run=server", "--output=name");

    assertThat(apply.with("--filename=-").reading(inChart).output())
        .isEqualTo(apply.with("--filename=crds").output())
        .contains("subgraphs", "supergraphs", "canaryrollouts", "previews");
  }

  @Test
  void theOperatorMayNotWriteUsersSpecsOrListSecrets(Sandbox sandbox) {
    assertThat(can(sandbox, OPERATOR, "patch", "subgraphs", "--subresource=status")).isTrue();
    assertThat(can(sandbox, OPERATOR, "patch", "subgraphs")).isFalse();
    assertThat(can(sandbox, OPERATOR, "update", "supergraphs")).isFalse();
    assertThat(can(sandbox, OPERATOR, "list", "secrets")).isFalse();
  }

  @Test
  void theBuiltInViewAndEditRolesCoverTandemsResources(Sandbox sandbox) {
    sandbox
        .kubectl("create", "rolebinding", "view", "--clusterrole=view", "--user=viewer")
        .output();
    sandbox
        .kubectl("create", "rolebinding", "edit", "--clusterrole=edit", "--user=editor")
        .output();

    sandbox.await(
        "the viewer to see rollouts", () -> can(sandbox, "viewer", "list", "canaryrollouts"));
    sandbox.await("the editor to steer", () -> can(sandbox, "editor", "patch", "canaryrollouts"));
    assertThat(can(sandbox, "editor", "create", "subgraphs")).isTrue();
    assertThat(can(sandbox, "viewer", "patch", "canaryrollouts")).isFalse();
    assertThat(can(sandbox, "editor", "patch", "canaryrollouts", "--subresource=status")).isFalse();
  }

  @Test
  void networkPoliciesWithNoNamespaceAreRefused() {
    var result =
        Cluster.helm("template", "charts/tandem", "--set=networkPolicy.enabled=true").attempt();

    assertThat(result.exitCode()).isNotZero();
    assertThat(result.err()).contains("networkPolicy.namespaces");
  }

  private static boolean can(Sandbox sandbox, String user, String... action) {
    var result = sandbox.kubectl("auth", "can-i", "--as", user).with(action).attempt();
    assertThat(result.out()).as(result.err()).matches("(?s)(yes|no).*");
    return result.exitCode() == 0;
  }
}
