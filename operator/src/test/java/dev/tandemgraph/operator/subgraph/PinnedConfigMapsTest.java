package dev.tandemgraph.operator.subgraph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.revision.ConfigMapUse;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpecBuilder;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinnedConfigMapsTest {
  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  private static final String EVERY_USE =
      """
      volumes:
        - {name: a, configMap: {name: volume, items: [{key: k, path: file}]}}
        - {name: b, projected: {sources: [{secret: {name: volume}}, {configMap: {name: projected}}, {configMap: {name: kube-root-ca.crt}}]}}
        - {name: c, secret: {secretName: volume}}
      initContainers:
        - {name: init, envFrom: [{configMapRef: {name: init}}, {secretRef: {name: init}}]}
        - {name: sidecar, restartPolicy: Always, env: [{name: A, valueFrom: {configMapKeyRef: {name: sidecar, key: k}}}]}
      containers:
        - name: app
          volumeMounts: [{name: a, mountPath: /file, subPath: file}]
          envFrom: [{prefix: P_, configMapRef: {name: all}}]
          env: [{name: B, value: volume}, {name: C, valueFrom: {configMapKeyRef: {name: one, key: k}}}]
      """;

  private static PodTemplateSpec template(String spec) {
    return YAML.unmarshal("spec:\n" + spec.indent(2), PodTemplateSpec.class);
  }

  private static Optional<ConfigMap> configMap(String fields) {
    return Optional.of(Resources.read(ConfigMap.class, "any", "{" + fields + "}"));
  }

  private static Map<String, String> pinned(String spec, Optional<ConfigMap> each)
      throws InvalidReferenceException {
    return PinnedConfigMaps.of(List.of(template(spec)), name -> each);
  }

  private static String mounting(int count) {
    return IntStream.range(0, count)
        .mapToObj("{configMap: {name: c%02d}}"::formatted)
        .collect(joining(", ", "volumes: [", "]"));
  }

  private static Revision.Stored revision(String spec, Map<String, String> pinned) {
    var job = new JobSpecBuilder().withTemplate(template(spec)).build();
    return new Revision(
            "shop",
            "reviews",
            null,
            null,
            new Revision.Pods(4000, "/", template(spec), job, pinned),
            null)
        .identified();
  }

  @Test
  void everyUseOfAConfigMapLeadsToItsCopyAndNothingElseChanges() throws Exception {
    Map<String, String> pinned = pinned(EVERY_USE, configMap("data: {k: v}"));
    Revision.Stored stored = revision(EVERY_USE, pinned);
    String expected =
        Pattern.compile("(configMap\\w*: \\{name: )(\\w+)(?=[,}])")
            .matcher(EVERY_USE)
            .replaceAll(use -> use.group(1) + stored.copyName(use.group(2)));

    assertThat(pinned).containsOnlyKeys("volume", "projected", "init", "sidecar", "all", "one");
    assertThat(ConfigMapUse.ofCopies(template(EVERY_USE), stored)).isEqualTo(template(expected));
    assertThat(BeforeJob.specOf(stored).orElseThrow().getTemplate()).isEqualTo(template(expected));
    assertThat(stored).isEqualTo(revision(EVERY_USE, pinned));
  }

  @Test
  void aRevisionThatPinsNothingIsStoredAsBefore() {
    assertThat(Json.write(revision(mounting(1), Map.of()).revision())).doesNotContain("configMaps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data: {b: YQ==, a: x}, metadata: {labels: {l: m}, annotations: {n: o}}, immutable: true | true",
        "data: {a: z, b: YQ==} | false",
        "data: {a: x, c: YQ==} | false",
        "data: {a: x}, binaryData: {b: YQ==} | false",
        "data: {a: x, b: YQ==}, binaryData: {c: YQ==} | false"
      })
  void onlyContentMakesARevision(String edited, boolean same) throws Exception {
    String before =
        revision(mounting(1), pinned(mounting(1), configMap("data: {a: x, b: YQ==}"))).id();

    assertThat(revision(mounting(1), pinned(mounting(1), configMap(edited))).id().equals(before))
        .isEqualTo(same);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "annotations: {tandemgraph.dev/pin: 'false'}",
        "annotations: {service.beta.openshift.io/inject-cabundle: 'true'}",
        "labels: {config.openshift.io/inject-trusted-cabundle: 'true'}",
        "labels: {trust.cert-manager.io/bundle: corporate}"
      })
  void bundlesThatOthersRotateAreNotPinned(String metadata) throws Exception {
    assertThat(pinned(EVERY_USE, configMap("metadata: {" + metadata + "}"))).isEmpty();
  }

  @Test
  void thatAnOptionalOneIsMissingIsPinnedToo() throws Exception {
    assertThat(pinned("volumes: [{configMap: {name: a, optional: true}}]", Optional.empty()))
        .isEqualTo(Map.of("a", Revision.Pods.ABSENT));
  }

  @Test
  void whatThePodsNeedMustBeThere() {
    String optionalOnce =
        "volumes: [{configMap: {name: a, optional: true}}, {configMap: {name: a}}]";
    assertThatThrownBy(() -> pinned(optionalOnce, Optional.empty()))
        .hasMessageContaining("ConfigMap a, which does not exist");
    assertThatThrownBy(() -> pinned(EVERY_USE, configMap("data: {other: v}")))
        .hasMessageContaining("key k of ConfigMap one, which has no such key");
    assertThatThrownBy(() -> pinned(EVERY_USE, configMap("binaryData: {k: YQ==}")))
        .hasMessageContaining("key k of ConfigMap one, which is in binaryData");
  }

  @Test
  void theLimitsAreInclusiveAndNameTheFirstPastThem() throws Exception {
    Optional<ConfigMap> full = configMap("");
    full.orElseThrow().setData(Map.of("k", "é".repeat(1 << 19)));

    assertThat(pinned(mounting(8), full)).hasSize(8);
    assertThatThrownBy(() -> pinned(mounting(9), full)).hasMessageContainingAll("8 MiB", "c08");
    assertThat(pinned(mounting(32), configMap(""))).hasSize(32);
    assertThatThrownBy(() -> pinned(mounting(33), configMap(""))).hasMessageContaining("c32");
  }

  @Test
  void aChangeNamesTheConfigMapsThatDiffer() {
    var known =
        new KnownRevisions(
            List.of(
                new RevisionSummary("r1", List.of("app:1"), null, null, Map.of("a", "1", "b", "1")),
                new RevisionSummary(
                    "r2", List.of("app:1"), null, null, Map.of("a", "1", "b", "2"))));

    assertThat(known.describe(new Change("reviews", "r1", "r2")))
        .isEqualTo("reviews app:1 (r2) with changed ConfigMap b");
    assertThat(known.describe(new Change("reviews", null, "r2"))).isEqualTo("reviews app:1 (r2)");
  }
}
