package dev.tandemgraph.operator.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.common.Autoscaling;
import dev.tandemgraph.operator.Snapshot;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadModelTest {
  private static final Autoscaling TWO_TO_TEN = new Autoscaling(2, 10, List.of());

  private final WorkloadModel model =
      new WorkloadModel(new Key("default", "shop-1"), Map.of("app", "shop"), new OwnerReference());

  @Test
  void aNewFleetStartsAtTheSizeOfTheOneItMayReplace() {
    var scale = new Scale(2, TWO_TO_TEN, Scale.floorOf(List.of(live(7)), 2));

    assertThat(deployment(scale, null).getSpec().getReplicas()).isEqualTo(7);
    assertThat(model.autoscaler(scale).orElseThrow().getSpec().getMinReplicas()).isEqualTo(7);
  }

  @Test
  void podsThatStartedBeforeTheRolloutGrowWithoutWaitingForTheirAutoscaler() {
    assertThat(deployment(new Scale(2, TWO_TO_TEN, 7), live(2)).getSpec().getReplicas())
        .isEqualTo(7);
  }

  @Test
  void aFleetThatIsAloneMayShrinkAgain() {
    assertThat(new Scale(2, TWO_TO_TEN, Scale.floorOf(List.of(live(7)), 1)).minimum()).isEqualTo(2);
  }

  @Test
  void neverOverwritesWhatAnAutoscalerChose() {
    Deployment desired = deployment(new Scale(2, TWO_TO_TEN, 0), live(9));

    assertThat(desired.getSpec().getReplicas()).isEqualTo(9);
    assertThat(desired.getMetadata().getResourceVersion()).isEqualTo("42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shop-1 | {matchLabels: {app: shop}} | true
          theirs | {matchLabels: {app: other}} | true
          theirs | null | true
          theirs | {} | false
          theirs | {matchLabels: {app: shop}} | false
          theirs | {matchLabels: {role: live}} | false
          theirs | {matchExpressions: [{key: app, operator: NotIn, values: [other]}]} | false
          """)
  void hasABudgetUnlessAnotherSelectsOneOfItsPods(String name, String selector, boolean own) {
    var other =
        Snapshot.SERIALIZATION.unmarshal(
            "metadata: {namespace: default, name: %s}\nspec: {selector: %s}"
                .formatted(name, selector),
            PodDisruptionBudget.class);
    var pods = List.of(model.labels(), Map.of("app", "shop", "role", "live"));

    assertThat(model.budget(List.of(other), pods).isPresent()).isEqualTo(own);
  }

  private Deployment deployment(Scale scale, Deployment live) {
    return model.deployment(new PodTemplateSpec(), scale, Duration.ofMinutes(10), live);
  }

  private static Deployment live(int replicas) {
    return new DeploymentBuilder()
        .withNewMetadata()
        .withResourceVersion("42")
        .endMetadata()
        .withNewSpec()
        .withReplicas(replicas)
        .endSpec()
        .build();
  }
}
