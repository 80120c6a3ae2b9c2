package dev.tandemgraph.operator.revision;

import static dev.tandemgraph.operator.Snapshot.SERIALIZATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.Installation;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SubgraphPodsTest {
  private static final Installation INSTALLATION =
      new Installation("router", "tandem", null, Set.of(), null, 8080, List.of(), List.of("api"));
  private static final Map<String, String> TEMPLATE = Map.of("team", "web");
  private static final PodOrigin ADOPTED =
      PodOrigin.latest(Map.of("app", "reviews", "tier", "backend"), TEMPLATE);

  @Test
  void aConnectorsPodTakesItsPodTemplateAndNoUserId() {
    Revision.Stored stored = connector("spec: {imagePullSecrets: [{name: registry}]}");

    PodSpec pod =
        SubgraphPods.template(stored, INSTALLATION, "tandem", PodOrigin.latest(Map.of(), Map.of()))
            .getSpec();

    assertThat(SubgraphPods.problem(stored)).isEmpty();
    assertThat(pod.getImagePullSecrets()).containsExactly(new LocalObjectReference("registry"));
    assertThat(pod.getSecurityContext().getRunAsUser()).isNull();
    assertThat(pod.getContainers().get(0).getArgs()).contains("--allow-host=api");
  }

  @Test
  void aConnectorKeepsTheArgsThatHoldItsAllowedHosts() {
    assertThat(
            SubgraphPods.problem(connector("spec: {containers: [{name: connectors, args: [a]}]}")))
        .hasValue(
            "spec.connectors.podTemplate cannot be used:\nspec.containers[connectors]: must keep its command and args");
  }

  @Test
  void aDeploymentsSelectorLabelsAreKeptUnlessAServiceWouldThenSelectThePods() {
    assertThat(labelsBeside(Map.of("app", "other"))).containsOnlyKeys("app", "tier");
    assertThat(labelsBeside(Map.of())).containsOnlyKeys("app", "tier");
    assertThat(labelsBeside(Map.of("app", "reviews", "tandemgraph.dev/role", "live")))
        .containsOnlyKeys("app", "tier");
    assertThat(labelsBeside(Map.of("app", "reviews", "team", "web"))).containsOnlyKeys("tier");
  }

  @Test
  void aSelectorCannotPassThePodsOffAsTandemsOthers() {
    var selector = Map.of("tandemgraph.dev/supergraph", "shop", "team", "other");

    assertThat(PodOrigin.latest(selector, TEMPLATE).labels()).isEmpty();
  }

  @Test
  void runningPodsKeepWhatTheyStartedWith() {
    var running =
        new DeploymentBuilder()
            .withNewMetadata()
            .withAnnotations(ADOPTED.annotations())
            .endMetadata();

    assertThat(PodOrigin.of(running.build())).isEqualTo(ADOPTED);
  }

  private static Map<String, String> labelsBeside(Map<String, String> selector) {
    Service service = new ServiceBuilder().withNewSpec().withSelector(selector).endSpec().build();
    return ADOPTED.avoiding(ADOPTED.selecting(List.of(service), TEMPLATE)).labels();
  }

  private static Revision.Stored connector(String podTemplate) {
    var pods =
        new Revision.ConnectorPods(
            "stock", null, List.of(), null, SERIALIZATION.unmarshal(podTemplate, ObjectNode.class));
    return new Revision("default", "stock", "digest", null, null, pods).identified();
  }
}
