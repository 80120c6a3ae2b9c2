package dev.tandemgraph.cli.dashboard;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.federation.composition.Composer;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.federation.composition.SubgraphSource;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a graph's objects as the operator would leave them, to an API server that has none. */
final class SeededGraph {
  private static final KubernetesSerialization YAML = new KubernetesSerialization();

  private SeededGraph() {}

  /** Each release is its subgraphs' schemas by name. The last one is live, and has Subgraphs. */
  static void write(KubernetesClient client, String name, List<Map<String, String>> releases) {
    Supergraph graph =
        client
            .resource(
                YAML.unmarshal(
                    "metadata: {name: %s}\nspec: {subgraphs: {selector: {}}}".formatted(name),
                    Supergraph.class))
            .create();
    var history = new ArrayList<Map<String, String>>();
    List<ReleaseManifest.Member> live = List.of();
    for (Map<String, String> schemas : releases) {
      Release release = pin(client, graph, schemas);
      live = release.manifest().subgraphs();
      history.add(
          Map.of(
              "release",
              release.id(),
              "since",
              Instant.now().minus(Duration.ofDays(releases.size() - history.size())).toString()));
    }
    live.parallelStream().forEach(member -> writeSubgraph(client, member));
    var ready =
        Map.of(
            "type",
            "Ready",
            "status",
            "True",
            "reason",
            "Serving",
            "message",
            "It serves.",
            "lastTransitionTime",
            Instant.now().toString());
    var states =
        live.stream()
            .map(
                it ->
                    Map.of(
                        "namespace",
                        it.namespace(),
                        "name",
                        it.resource(),
                        "revision",
                        it.revision(),
                        "liveRevision",
                        it.revision(),
                        "standing",
                        "Live"))
            .toList();
    graph.setStatus(
        YAML.convertValue(
            Map.of(
                "observedGeneration",
                1,
                "conditions",
                List.of(ready),
                "stableRelease",
                history.get(history.size() - 1).get("release"),
                "history",
                history,
                "subgraphs",
                states),
            SupergraphStatus.class));
    client.resource(graph).updateStatus();
  }

  private static Release pin(
      KubernetesClient client, Supergraph graph, Map<String, String> schemas) {
    var members = new ArrayList<ReleaseManifest.Member>();
    var sources = new ArrayList<SubgraphSource>();
    new TreeMap<>(schemas)
        .forEach(
            (name, sdl) -> {
              String resource = graph.getMetadata().getName() + "-" + name;
              members.add(
                  new ReleaseManifest.Member(
                      name,
                      client.getNamespace(),
                      resource,
                      Digests.of(resource, sdl),
                      "http://" + name));
              sources.add(new SubgraphSource(name, "http://" + name, sdl, name));
            });
    Composition result = new Composer().compose(sources);
    if (!(result instanceof Composition.Composed composed)) {
      throw new IllegalArgumentException(result.toString());
    }
    var manifest =
        new ReleaseManifest(
            members, ReleaseManifest.RouterSettings.of(graph.getSpec()), "router", "tandem");
    var release =
        Release.of(
            graph,
            manifest,
            schemas,
            JsonNodeFactory.instance.objectNode(),
            composed.supergraphSdl(),
            composed.apiSdl());
    release.configMaps().forEach(configMap -> client.resource(configMap).create());
    return release;
  }

  private static void writeSubgraph(KubernetesClient client, ReleaseManifest.Member member) {
    String image = "shop/%s:1.0".formatted(member.name());
    Subgraph subgraph =
        client
            .resource(
                YAML.unmarshal(
                    "metadata: {name: %s}\nspec: {workload: {port: 4000, replicas: 1, template: {spec: {containers: [{name: app, image: '%s'}]}}}}"
                        .formatted(member.resource(), image),
                    Subgraph.class))
            .create();
    subgraph.setStatus(
        YAML.unmarshal(
            "revisions: [{revision: '%s', images: ['%s']}]".formatted(member.revision(), image),
            SubgraphStatus.class));
    client.resource(subgraph).updateStatus();
  }
}
