package dev.tandemgraph.operator;

import static dev.tandemgraph.operator.Resources.NOON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.InstalledImages;
import dev.tandemgraph.operator.kube.CrdSchemas;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import dev.tandemgraph.operator.supergraph.BuildFacts;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Resources for tests, written as YAML and given the defaults that the API server would add. */
public final class Resources {
  public static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

  public static final InstalledImages IMAGES = new InstalledImages("router", "tandem");
  public static final OtherGraphs.Named NO_OTHER_GRAPHS =
      new OtherGraphs.Named(Optional.empty(), false, List.of(), Optional.empty());
  public static final BuildFacts NO_BUILDS = new BuildFacts(Map.of(), Map.of(), NO_OTHER_GRAPHS);

  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  private Resources() {}

  /** A Supergraph named shop that selects every Subgraph; {@code spec} holds more of its fields. */
  public static Supergraph supergraph(String spec) {
    return read(
        Supergraph.class, "shop", "{spec: {subgraphs: {selector: {}}, %s}}".formatted(spec));
  }

  public static <T extends HasMetadata> T read(Class<T> type, String name, String yaml) {
    var resource = (ObjectNode) parse("resource: " + yaml).get("resource");
    ObjectNode metadata = resource.withObjectProperty("metadata");
    Map.of(
            "name",
            name,
            "namespace",
            "default",
            "uid",
            name + "-uid",
            "creationTimestamp",
            NOON.toString())
        .forEach((field, value) -> metadata.putIfAbsent(field, metadata.textNode(value)));
    metadata.putIfAbsent("generation", metadata.numberNode(1));
    CrdSchemas.fillDefaults(resource, CrdSchemas.of(type));
    return YAML.convertValue(resource, type);
  }

  /** A release of subgraphs given as name@revision. */
  public static Release release(Supergraph graph, String... subgraphs) {
    List<Member> members =
        Stream.of(subgraphs)
            .map(
                subgraph -> {
                  int at = subgraph.indexOf('@');
                  return new Member(
                      subgraph.substring(0, at),
                      "default",
                      subgraph.substring(0, at),
                      subgraph.substring(at + 1),
                      "http://" + subgraph);
                })
            .toList();
    var settings = ReleaseManifest.RouterSettings.of(graph.getSpec());
    var manifest =
        new ReleaseManifest(
            members,
            settings,
            "router",
            "tandem",
            settings.hasFrontContainer() ? "front" : null,
            null);
    return Release.of(graph, manifest, Map.of(), JsonNodeFactory.instance.objectNode(), "", "");
  }

  private static JsonNode parse(String yaml) {
    return YAML.unmarshal(yaml, JsonNode.class);
  }
}
