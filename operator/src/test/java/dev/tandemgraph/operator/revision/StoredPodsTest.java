package dev.tandemgraph.operator.revision;

import static dev.tandemgraph.operator.Snapshot.SERIALIZATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.Snapshot;
import dev.tandemgraph.operator.fleet.RouterPods;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.workload.Scale;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * If the pods of a stored release or revision came out differently, an upgrade would restart every
 * graph.
 */
class StoredPodsTest {
  private static final Installation UPGRADED =
      new Installation(
          "router:next", "tandem:next", "IfNotPresent", Set.of(), null, 8080, List.of(), List.of());

  private static final JsonNode SERVER_DEFAULTS =
      SERIALIZATION.unmarshal(
"""
defaultMode: 420
dnsPolicy: ClusterFirst
failureThreshold: 3
imagePullPolicy: IfNotPresent
resources: {}
restartPolicy: Always
schedulerName: default-scheduler
scheme: HTTP
securityContext: {}
successThreshold: 1
terminationGracePeriodSeconds: 30
terminationMessagePath: /dev/termination-log
terminationMessagePolicy: File
""",
          JsonNode.class);

  static Stream<Arguments> deployments() throws IOException {
    return Snapshot.ofEveryVersion().stream()
        .flatMap(
            cluster ->
                cluster.all(Deployment.class).stream()
                    .filter(deployment -> Labels.of(deployment, Labels.COMPONENT) != null)
                    .map(
                        deployment ->
                            Arguments.argumentSet(
                                cluster + " " + deployment.getMetadata().getName(),
                                cluster,
                                deployment)));
  }

  @ParameterizedTest
  @MethodSource("deployments")
  void podsComeOutAsTheyDid(Snapshot cluster, Deployment stored) {
    var model =
        new WorkloadModel(
            Key.of(stored), stored.getSpec().getSelector().getMatchLabels(), List.of());
    Deployment made =
        model.deployment(template(cluster, stored), new Scale(1, null, 0), Duration.ZERO, null);

    assertThat(withoutDefaults(made.getSpec().getTemplate()))
        .isEqualTo(withoutDefaults(stored.getSpec().getTemplate()));
  }

  private static PodTemplateSpec template(Snapshot cluster, Deployment stored) {
    String release = Labels.of(stored, Labels.RELEASE);
    if (release != null) {
      return RouterPods.template(
          cluster.graph(), cluster.release(release), UPGRADED.imagePullPolicy());
    }
    ConfigMap record = cluster.configMap(stored.getMetadata().getName()).orElseThrow();
    return SubgraphPods.template(
        Revision.read(record).orElseThrow(),
        UPGRADED,
        record.getMetadata().getAnnotations().get("tandemgraph.dev/connector-image"),
        PodOrigin.of(stored));
  }

  private static JsonNode withoutDefaults(PodTemplateSpec pod) {
    JsonNode json = Json.read(SERIALIZATION.asJson(pod), JsonNode.class);
    prune(json);
    return json;
  }

  private static void prune(JsonNode json) {
    json.forEach(StoredPodsTest::prune);
    if (json instanceof ObjectNode object) {
      object
          .properties()
          .removeIf(field -> field.getValue().equals(SERVER_DEFAULTS.get(field.getKey())));
    }
  }
}
