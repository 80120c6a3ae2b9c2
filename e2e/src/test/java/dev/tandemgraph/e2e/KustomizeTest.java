package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code kubectl kustomize} on resources that are made from the CRDs, so a new reference that
 * the component does not know fails here. Every name to replace starts with "old-".
 */
class KustomizeTest {
  private static final String CONTAINERS =
      """
      [{name: app, image: old-image,
        envFrom: [{configMapRef: {name: old-config}}, {secretRef: {name: old-secret}}],
        env: [{name: A, valueFrom: {configMapKeyRef: {name: old-config, key: k}}},
              {name: B, valueFrom: {secretKeyRef: {name: old-secret, key: k}}}]}]""";
  private static final String POD =
      """
      {spec: {containers: %1$s, initContainers: %1$s,
        serviceAccountName: old-account, imagePullSecrets: [{name: old-secret}],
        volumes: [{name: a, configMap: {name: old-config}}, {name: b, secret: {secretName: old-secret}},
          {name: c, persistentVolumeClaim: {claimName: old-claim}},
          {name: d, projected: {sources: [{configMap: {name: old-config}}, {secret: {name: old-secret}}]}}]}}"""
          .formatted(CONTAINERS);

  /** The value to give a field, by a pattern for its path. */
  private static final Map<String, String> VALUES =
      Map.of(
          "(?i).*template", POD,
          ".*/image", "old-image",
          ".*/workloadRef/name", "old-deployment",
          "(?i).*(configMap(Key)?Ref|persistedQueries)/name", "old-config",
          "(?i).*(secret(Key)?Ref|router/secrets|pullSecrets)/name", "old-secret");

  @TempDir private Path folder;

  @Test
  void generatedNamesAndNewImagesReachEveryReferenceOnlyWithTheComponent() throws IOException {
    var component =
        folder.resolve("base").relativize(Cluster.ROOT.resolve("examples/gitops/kustomize"));

    assertThat(build("")).anyMatch(line -> line.endsWith(": old-config"));
    var lines = build("components: ['%s']".formatted(component));

    assertThat(lines).noneMatch(line -> line.contains(": old-"));
    assertThat(lines)
        .filteredOn(line -> line.contains("old-config"))
        .hasSizeGreaterThan(10)
        .allMatch(line -> line.matches(".*: prod-old-config-\\w{10}"));
    assertThat(lines).contains("    image: registry.example/new:2");
  }

  /** An overlay renames what its base generates. */
  private List<String> build(String components) throws IOException {
    var base = Files.createDirectories(folder.resolve("base"));
    Files.writeString(
        base.resolve("resources.yaml"),
        String.join(
            "\n---\n",
            resource("subgraphs"),
            resource("supergraphs"),
            resource("previews"),
            "{apiVersion: apps/v1, kind: Deployment, metadata: {name: old-deployment}}",
            "{apiVersion: v1, kind: ServiceAccount, metadata: {name: old-account}}",
            "{apiVersion: v1, kind: PersistentVolumeClaim, metadata: {name: old-claim}}"));
    Files.writeString(
        base.resolve("kustomization.yaml"),
        """
        resources: [resources.yaml]
        configMapGenerator: [{name: old-config, literals: [k=v]}]
        secretGenerator: [{name: old-secret, literals: [k=v]}]
        """
            + components);
    var overlay = Files.createDirectories(folder.resolve("overlay"));
    Files.writeString(
        overlay.resolve("kustomization.yaml"),
        "{resources: [../base], namePrefix: prod-, images: [{name: old-image, newName: registry.example/new, newTag: '2'}]}");
    return Cluster.kubectl("kustomize", overlay.toString()).output().lines().toList();
  }

  private static String resource(String plural) throws IOException {
    var crd =
        Json.parseYaml(
            Files.readString(Cluster.ROOT.resolve("crds/" + plural + ".tandemgraph.dev.yaml")));
    return "{apiVersion: tandemgraph.dev/v1alpha1, kind: %s, metadata: {name: shop}, spec: %s}"
        .formatted(
            crd.at("/spec/names/kind").asText(),
            example("spec", crd.at("/spec/versions/0/schema/openAPIV3Schema/properties/spec")));
  }

  private static JsonNode example(String path, JsonNode schema) {
    for (var value : VALUES.entrySet()) {
      if (path.matches(value.getKey())) {
        return Json.parseYaml(value.getValue());
      }
    }
    if (schema.has("items")) {
      return Json.MAPPER.createArrayNode().add(example(path, schema.get("items")));
    }
    var object = Json.MAPPER.createObjectNode();
    for (var field : schema.path("properties").properties()) {
      object.set(field.getKey(), example(path + "/" + field.getKey(), field.getValue()));
    }
    return object;
  }
}
