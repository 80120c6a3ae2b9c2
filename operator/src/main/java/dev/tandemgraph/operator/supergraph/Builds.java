package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.federation.language.syntax.Tokens;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the builds of the revisions that a Supergraph serves or is asked to. */
final class Builds {
  private static final int MAX_IMAGE = 160;

  private final ClusterView view;

  /** By the uid of the schema's ConfigMap, which is immutable. */
  private final Map<String, String> schemaDigests = new ConcurrentHashMap<>();

  Builds(ClusterView view) {
    this.view = view;
    view.configMaps.onDelete(deleted -> schemaDigests.remove(deleted.getMetadata().getUid()));
  }

  BuildFacts of(Supergraph graph, List<Subgraph> subgraphs, OtherGraphs.Named others) {
    SupergraphStatus status = graph.getStatus();
    var past = new HashMap<String, List<Member>>();
    if (status.builds().isEmpty()) {
      status.history().forEach(live -> past.put(live.release(), membersOf(graph, live.release())));
    }
    List<Subgraph> asked = others.after().isPresent() ? subgraphs : List.of();
    var builds = new HashMap<String, Build>();
    status.builds().forEach(served -> builds.put(served.revision(), served.build()));
    Stream.of(
            status.releases().stream().flatMap(release -> release.revisions().stream()),
            past.values().stream().flatMap(List::stream).map(Member::ref),
            asked.stream().flatMap(Builds::desiredRevision))
        .flatMap(refs -> refs)
        .forEach(ref -> builds.computeIfAbsent(ref.revision(), unused -> read(ref)));
    return new BuildFacts(builds, past, others);
  }

  /** The images are a set, since an environment may run the same ones in other containers. */
  static Build buildOf(Revision revision, String schemaDigest) {
    List<String> images =
        Stream.ofNullable(revision.pods())
            .flatMap(
                pods ->
                    Stream.concat(
                        Stream.of(pods.template()),
                        Stream.ofNullable(pods.before())
                            .flatMap(job -> Stream.ofNullable(job.getTemplate()))))
            .flatMap(template -> Stream.ofNullable(template.getSpec()))
            .flatMap(
                pod ->
                    Stream.concat(pod.getContainers().stream(), pod.getInitContainers().stream()))
            .flatMap(container -> Stream.ofNullable(container.getImage()))
            .distinct()
            .toList();
    return new Build(
        Digests.of(images.stream().sorted().toArray(String[]::new)),
        schemaDigest,
        images.stream().findFirst().filter(image -> image.length() <= MAX_IMAGE).orElse(null));
  }

  static String digestOf(String sdl) {
    return Digests.of(Tokens.canonical(sdl));
  }

  private static Stream<RevisionRef> desiredRevision(Subgraph subgraph) {
    Key key = Key.of(subgraph);
    return Stream.ofNullable(subgraph.getStatus().revision())
        .map(id -> new RevisionRef(key.namespace(), key.name(), id));
  }

  /** Absent while its schema has yet to be asked for, or its ConfigMaps are lost or damaged. */
  private @Nullable Build read(RevisionRef ref) {
    var subgraph = new Key(ref.namespace(), ref.name());
    try {
      Revision.Stored stored = view.revision(subgraph, ref.revision()).orElse(null);
      Bundle schema =
          view.bundle(subgraph.sibling(Revision.schemaName(ref.name(), ref.revision())))
              .orElse(null);
      return stored == null || schema == null
          ? null
          : buildOf(
              stored.revision(),
              schemaDigests.computeIfAbsent(
                  schema.configMaps().get(0).getMetadata().getUid(),
                  uid -> digestOf(schema.read(Revision.SCHEMA_FILE))));
    } catch (IllegalStateException | IllegalArgumentException | UncheckedIOException e) {
      return null;
    }
  }

  private List<Member> membersOf(Supergraph graph, String release) {
    try {
      return Release.find(
              graph.getMetadata().getName(),
              release,
              name -> view.configMaps.get(Key.of(graph).sibling(name)))
          .map(found -> found.manifest().subgraphs())
          .orElse(List.of());
    } catch (IllegalStateException | IllegalArgumentException | UncheckedIOException e) {
      return List.of();
    }
  }
}
