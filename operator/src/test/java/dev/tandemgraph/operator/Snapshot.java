package dev.tandemgraph.operator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.LeanSerialization;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a released version left in a namespace. */
public record Snapshot(String name, List<JsonNode> objects) {
  public static final KubernetesSerialization SERIALIZATION = LeanSerialization.create();

  public static List<Snapshot> ofEveryVersion() throws IOException {
    var snapshots = new ArrayList<Snapshot>();
    try (var files = Files.list(Path.of("src/test/resources/stored"))) {
      for (Path file : files.sorted().toList()) {
        JsonNode list = SERIALIZATION.unmarshal(Files.readString(file), JsonNode.class);
        snapshots.add(
            new Snapshot(file.getFileName().toString(), list.path("items").valueStream().toList()));
      }
    }
    return snapshots;
  }

  @Override
  public String toString() {
    return name;
  }

  public Supergraph graph() {
    return all(Supergraph.class).get(0);
  }

  public Release release(String id) {
    return Release.find("shop", id, this::configMap).orElseThrow();
  }

  public Bundle bundle(String name) {
    return Bundle.find(name, this::configMap).orElseThrow();
  }

  public Optional<ConfigMap> configMap(String name) {
    return all(ConfigMap.class).stream()
        .filter(found -> found.getMetadata().getName().equals(name))
        .findFirst();
  }

  public <T extends HasMetadata> List<T> all(Class<T> type) {
    return json(type).stream().map(object -> SERIALIZATION.convertValue(object, type)).toList();
  }

  public List<JsonNode> json(Class<? extends HasMetadata> type) {
    return objects.stream()
        .filter(object -> object.path("kind").asText().equals(HasMetadata.getKind(type)))
        .toList();
  }
}
