package dev.tandemgraph.operator;

import static dev.tandemgraph.operator.Snapshot.SERIALIZATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.operator.kube.CrdSchemas;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.traffic.TrafficFile;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each released version left in a cluster must still be read and mean the same. When this
 * fails, change the code and not the files.
 */
@ParameterizedClass
@MethodSource("dev.tandemgraph.operator.Snapshot#ofEveryVersion")
class StoredFormatsTest {
  private final Snapshot cluster;
  private final Supergraph graph;

  StoredFormatsTest(Snapshot cluster) {
    this.cluster = cluster;
    this.graph = cluster.graph();
  }

  @Test
  void everyFieldOfTheResourcesIsStillInTheCrdsAndTheTypes() {
    for (var type : List.of(Subgraph.class, Supergraph.class, CanaryRollout.class)) {
      assertThat(cluster.json(type)).isNotEmpty();
      for (JsonNode stored : cluster.json(type)) {
        JsonNode rewritten =
            SERIALIZATION.convertValue(SERIALIZATION.convertValue(stored, type), JsonNode.class);
        for (String part : List.of("spec", "status")) {
          assertKept(
              part,
              stored.path(part),
              rewritten.path(part),
              CrdSchemas.of(type).path("properties").path(part));
        }
      }
    }
  }

  @Test
  void nothingIsLeftOutAsUnreadable() {
    for (var type :
        List.of(Subgraph.class, Supergraph.class, CanaryRollout.class, Deployment.class)) {
      for (HasMetadata object : cluster.all(type)) {
        assertThat(Unreadable.inSpec(object)).isEmpty();
        assertThat(Unreadable.inStatus(object)).isEmpty();
      }
    }
  }

  @Test
  void releasesAreRead() {
    assertThat(graph.getStatus().releases()).hasSizeGreaterThan(1);
    for (ReleaseState state : graph.getStatus().releases()) {
      Release release = cluster.release(state.id());

      assertThat(release.manifest().subgraphs())
          .extracting(Member::ref)
          .isEqualTo(state.revisions());
      assertThat(release.supergraphSdl()).contains("@join__graph");
      assertThat(release.apiSdl()).contains("type Review").doesNotContain("join__");
      assertThat(release.subgraphSchemas())
          .containsKeys("products", "reviews", "users")
          .containsOnlyKeys(
              state.revisions().stream().map(ReleaseState.RevisionRef::name).toList());
    }
  }

  /** Otherwise an upgrade would start a rollout in every graph. */
  @Test
  void theRouterSettingsKeepTheirRevision() {
    ReleaseManifest stable = cluster.release(graph.getStatus().stableRelease()).manifest();
    JsonNode stored =
        Json.read(
            cluster
                .bundle("shop-release-" + graph.getStatus().stableRelease())
                .read("release.json"),
            JsonNode.class);

    assertThat(RouterSettings.of(graph.getSpec()).revision())
        .isEqualTo(stable.settings().revision())
        .isEqualTo(Digests.of(Json.write(stored.path("settings"))));
  }

  /** Otherwise an upgrade would restart every subgraph. */
  @Test
  void subgraphsKeepTheirRevisionsAndSchemas() {
    for (Subgraph subgraph : cluster.all(Subgraph.class)) {
      String name = subgraph.getMetadata().getName();
      String id = subgraph.getStatus().revision();
      Revision stored =
          Revision.read(cluster.configMap(Revision.name(name, id)).orElseThrow())
              .orElseThrow()
              .revision();
      Workload workload = subgraph.getSpec().workload();

      assertThat(stored.identified().id()).as(name).isEqualTo(id);
      if (workload != null) {
        assertThat(stored.pods())
            .isEqualTo(new Revision.Pods(workload.port(), workload.path(), workload.template()));
      }
      assertThat(cluster.bundle(Revision.schemaName(name, id)).read(Revision.SCHEMA_FILE))
          .contains("@key");
    }
  }

  @Test
  void usageIsRead() throws IOException {
    ConfigMap stored = cluster.configMap("shop-usage").orElseThrow();
    var record =
        UsageRecord.decode(Base64.getDecoder().decode(stored.getBinaryData().get("usage.json.gz")));

    var usage =
        record.usage(graph.getSpec().checks().window(), graph.getStatus().history().get(0).since());

    assertThat(usage.operations())
        .anyMatch(operation -> operation.toString().contains("Catalogue"));
  }

  /**
   * Routers of that version keep running after an upgrade, and read what the new operator writes.
   */
  @Test
  void theTrafficFileIsWrittenAsItWas() {
    String stored = cluster.configMap("shop-traffic").orElseThrow().getData().get("traffic.json");

    assertThat(Json.write(Json.read(stored, TrafficFile.class)))
        .isEqualTo(stored)
        .contains("\"weight\":");
  }

  @Test
  void aNewerFormatIsRefusedByName() {
    String id = graph.getStatus().stableRelease();

    assertThatThrownBy(
            () ->
                Release.find(
                    "shop",
                    id,
                    name ->
                        cluster
                            .configMap(name)
                            .map(
                                found ->
                                    new ConfigMapBuilder(found)
                                        .editMetadata()
                                        .addToAnnotations("tandemgraph.dev/format-version", "999")
                                        .endMetadata()
                                        .build())))
        .hasMessageContaining("shop-release-" + id + " has format version 999");
  }

  /**
   * The API server would drop a field that its schema lacks, and the operator one that its type
   * does.
   */
  private static void assertKept(
      String path, JsonNode stored, JsonNode rewritten, JsonNode schema) {
    boolean free = schema.path("x-kubernetes-preserve-unknown-fields").asBoolean();
    assertThat(schema.isMissingNode()).as("%s is gone from the CRD", path).isFalse();
    if (stored.isObject() && !free) {
      for (var field : stored.properties()) {
        JsonNode declared =
            schema.has("additionalProperties")
                ? schema.path("additionalProperties")
                : schema.path("properties").path(field.getKey());
        assertKept(
            path + "." + field.getKey(),
            field.getValue(),
            rewritten.path(field.getKey()),
            declared);
      }
    } else if (stored.isArray()) {
      for (int index = 0; index < stored.size(); index++) {
        assertKept(
            path + "[" + index + "]",
            stored.get(index),
            rewritten.path(index),
            schema.path("items"));
      }
    } else {
      assertThat(rewritten.isMissingNode()).as("%s is gone from the type", path).isFalse();
      if (schema.has("enum")) {
        assertThat(schema.path("enum")).as(path).contains(stored);
      }
    }
  }
}
