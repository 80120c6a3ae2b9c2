package dev.tandemgraph.operator.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.candidate.RouterSupport;
import dev.tandemgraph.operator.workload.PodDefaults;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Quantity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A new release's router pods: their defaults, and {@code router.podTemplate}. */
class PodTemplateTest {
  private static final String HIVE = "engine: HiveRouter, image: hive, ";
  private static final String SAFE = "cluster-autoscaler.kubernetes.io/safe-to-evict";

  @Test
  void onlyAnImageOfTheUsersGetsAUserId() {
    assertThat(pod("").getSecurityContext().getRunAsUser()).isNull();
    assertThat(pod("").getSecurityContext().getRunAsNonRoot()).isTrue();
    assertThat(pod(HIVE).getSecurityContext().getRunAsUser()).isEqualTo(65532);
    assertThat(pod("image: derived, ").getSecurityContext().getRunAsUser()).isEqualTo(65532);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "{$patch: delete}"})
  void theUserIdCanBeRemoved(String value) {
    PodSpec pod = pod(HIVE + "podTemplate: {spec: {securityContext: {runAsUser: " + value + "}}}");

    assertThat(pod.getSecurityContext()).isEqualTo(pod("").getSecurityContext());
  }

  @Test
  void podsAreSafeToEvictUnlessTheUserSaysNot() {
    assertThat(template("").getMetadata().getAnnotations()).containsEntry(SAFE, "true");
    assertThat(template("podAnnotations: {" + SAFE + ": 'false'}").getMetadata().getAnnotations())
        .containsEntry(SAFE, "false");
  }

  @Test
  void everyContainerHasRequestsAndTheKindsOfLimitThatTheEngineHas() {
    assertThat(containers(pod(HIVE)))
        .hasSize(3)
        .map(Container::getResources)
        .allSatisfy(each -> assertThat(each.getRequests()).containsOnlyKeys("cpu", "memory"))
        .allSatisfy(each -> assertThat(each.getLimits()).isEmpty());
    assertThat(containers(pod(HIVE + "resources: {limits: {memory: 1Gi}}")))
        .allSatisfy(each -> assertThat(each.getResources().getLimits()).containsOnlyKeys("memory"));
  }

  @Test
  void itReachesEveryContainerAndLeavesTandemsInTheirOrder() {
    String limit = "resources: {limits: {cpu: 0.5}}";
    PodSpec pod =
        pod(
            HIVE
                + """
                podTemplate: {spec: {serviceAccountName: web,
                  initContainers: [{name: router, args: [--debug], %1$s}, {name: unpack, %1$s}],
                  containers: [{name: front, %1$s}, {name: agent, image: agent, %1$s}],
                  volumes: [{name: release, emptyDir: {sizeLimit: 1Gi}}]}}"""
                    .formatted(limit));

    assertThat(pod.getServiceAccountName()).isEqualTo("web");
    assertThat(containers(pod))
        .allMatch(each -> each.getResources().getLimits().get("cpu").equals(new Quantity("500m")))
        .map(Container::getName)
        .containsExactly("unpack", "router", "front", "agent");
  }

  @Test
  void aPatchThatSaysNothingNewChangesNothingElse() {
    PodTemplateSpec patched = template(HIVE + "podTemplate: {spec: {enableServiceLinks: false}}");

    assertThat(patched)
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> a.replaceAll("[0-9a-f]{8,}", "").equals(b.replaceAll("[0-9a-f]{8,}", "")),
            String.class)
        .isEqualTo(template(HIVE));
  }

  @Test
  void anEmptyOneKeepsTheRevisionAndANullCounts() {
    assertThat(settings("podTemplate: {}").revision()).isEqualTo(settings("").revision());
    assertThat(settings("podTemplate: {spec: {dnsConfig: null}}").revision())
        .isNotEqualTo(settings("podTemplate: {spec: {}}").revision());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          metadata: {labels: {tandemgraph.dev/release: a}} | metadata.labels: cannot set or remove tandemgraph.dev/release
          metadata: {labels: {tandemgraph.dev/subgraph: a}} | cannot set or remove tandemgraph.dev/subgraph
          metadata: {labels: {app.kubernetes.io/managed-by: null}} | cannot set or remove app.kubernetes.io/managed-by
          metadata: null | metadata.labels: cannot set or remove
          metadata: {namespace: other} | metadata.namespace: unknown field
          metadata: {labels: {version: 1}} | metadata.labels.version: must be a string
          spec: null | spec.containers[front]: cannot be removed
          $patch: replace | spec.initContainers[unpack]: cannot be removed
          spec: {$patch: merge} | spec.$patch: must be delete or replace
          spec: {$setElementOrder/containers: []} | the only directives are
          spec: {$retainKeys: [volumes], hostname: a} | spec.$retainKeys: must list every field
          spec: {serviceAcountName: null} | spec.serviceAcountName: unknown field
          spec: {volumes: {name: a}} | spec.volumes: must be a list
          spec: {priority: 9999999999} | out of range
          spec: {tolerations: [{key: a, $patch: delete}]} | spec.tolerations[0]: this list is replaced as a whole
          spec: {containers: [null]} | spec.containers[0]: must not be null
          spec: {containers: [{image: a}]} | spec.containers[0]: needs name
          spec: {containers: [{name: {$patch: delete}}]} | spec.containers[0]: needs name
          spec: {containers: [{name: front, $patch: delete}]} | spec.containers[front]: cannot be removed
          spec: {containers: [{name: front, $patch: replace}]} | is an item of its own
          spec: {containers: [{name: router}]} | spec.containers[router]: in this pod it is under spec.initContainers
          spec: {containers: [{name: frnt}]} | not one of Tandem's containers: unpack, router, front
          spec: {containers: [{name: a, image: a, ports: [{name: admin, containerPort: 1}]}]} | Tandem's port admin (14002)
          spec: {containers: [{name: a, image: a, ports: [{containerPort: 14000}]}]} | Tandem's port http (14000)
          spec: {containers: [{name: front, ports: null}]} | must keep port http (14000), port peer (14001), port admin (14002)
          spec: {containers: [{name: front, ports: [{containerPort: 14001, name: a}]}]} | must keep port peer
          spec: {containers: [{name: front, image: a, command: [a]}]} | must keep its image, its command and args
          spec: {containers: [{name: front, readinessProbe: {$patch: delete}}]} | must keep a readinessProbe
          spec: {containers: [{name: front, env: [{name: TANDEM_RELEASE, value: a}]}]} | must keep the variable TANDEM_RELEASE
          spec: {containers: [{name: front, volumeMounts: [{mountPath: /etc/tandem/traffic, subPath: a}]}]} | must keep the mount at /etc/tandem/traffic
          spec: {containers: [{name: front, resources: {limits: {memory: 64Mi}}}]} | requests 192Mi of memory, which is over its limit
          spec: {containers: [{name: front, resources: {limits: {memory: 512MB}}}]} | spec.containers[].resources.limits.memory: "512MB" is not a quantity
          spec: {initContainers: [{name: router, restartPolicy: null}]} | spec.initContainers[router]: must keep its restartPolicy
          spec: {volumes: [{name: traffic, configMap: {name: a}}]} | spec.volumes[traffic]: cannot be removed or given another source
          """)
  void whatWouldBreakAReleaseIsRefused(String patch, String problem) {
    assertThat(RouterSupport.problemWithConfig(settings(HIVE + "podTemplate: {" + patch + "}")))
        .get()
        .asString()
        .startsWith("spec.router.podTemplate cannot be used:\n")
        .contains(problem);
  }

  private static List<Container> containers(PodSpec pod) {
    return Stream.concat(pod.getInitContainers().stream(), pod.getContainers().stream()).toList();
  }

  private static PodSpec pod(String router) {
    return template(router).getSpec();
  }

  private static PodTemplateSpec template(String router) {
    Supergraph graph = graph(router);
    assertThat(RouterSupport.problemWithConfig(settings(router))).isEmpty();
    ReleaseManifest manifest =
        Resources.release(graph, "a@1").manifest().withPodDefaults(PodDefaults.LATEST.version());
    Release stored =
        Release.of(graph, manifest, Map.of(), JsonNodeFactory.instance.objectNode(), "", "");
    Release read =
        Release.find("shop", stored.id(), name -> stored.configMaps().stream().findFirst())
            .orElseThrow();
    return RouterPods.template(graph, read, "Never");
  }

  private static RouterSettings settings(String router) {
    return RouterSettings.of(graph(router).getSpec());
  }

  private static Supergraph graph(String router) {
    return Resources.supergraph("router: {" + router + "}");
  }
}
