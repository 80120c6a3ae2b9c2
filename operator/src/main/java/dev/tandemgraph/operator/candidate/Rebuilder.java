package dev.tandemgraph.operator.candidate;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.workload.Backup;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Composes a release whose ConfigMaps are gone from its revisions, in the background. */
public final class Rebuilder {
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final ReleaseComposer composer;
  private final Background<List<Object>, Release> jobs;

  public Rebuilder(
      Kube kube,
      Installation installation,
      UsageGate gate,
      ExecutorService background,
      Consumer<Key> onRebuilt) {
    this.composer = new ReleaseComposer(kube, installation, gate, background);
    // A job's key is its Supergraph's, followed by the release.
    this.jobs =
        new Background<>(
            background,
            kube.clock(),
            job -> onRebuilt.accept(job.sibling(job.name().substring(0, job.name().indexOf('/')))));
  }

  /**
   * The release itself, which its id proves. Failing that, a release of the same revisions with the
   * router settings of the spec. Empty until the work is done.
   *
   * @param outline what the status and the specs say of the release
   * @param others the Supergraph's other releases, whose settings and images it may share
   */
  public Optional<Outcome<Release>> request(
      Supergraph graph, String id, ReleaseManifest outline, Collection<Release> others) {
    return jobs.get(
        job(graph, id),
        List.of(graph.getMetadata().getUid(), outline),
        outcome -> outcome.failure() == null ? ChronoUnit.MILLENNIA.getDuration() : RETRY,
        () -> rebuild(graph, id, outline, others));
  }

  public void forget(Supergraph graph, String id) {
    jobs.forget(job(graph, id));
  }

  private Release rebuild(
      Supergraph graph, String id, ReleaseManifest outline, Collection<Release> others)
      throws IOException {
    Optional<ReleaseManifest> backup =
        composer
            .view()
            .deployments
            .get(Fleet.key(graph, id))
            .flatMap(deployment -> Backup.read(deployment, ReleaseManifest.class))
            .filter(manifest -> refs(manifest).equals(refs(outline)));
    var addresses =
        new Addresses(
            graph.getMetadata().getNamespace(),
            backup
                .map(Stream::of)
                .orElseGet(() -> others.stream().map(Release::manifest))
                .flatMap(known -> known.subgraphs().stream())
                .toList());
    var subgraphs = new ArrayList<PreparedSubgraph>();
    for (Member member : backup.orElse(outline).subgraphs()) {
      subgraphs.add(
          PreparedSubgraph.of(
              member.name(),
              new Key(member.namespace(), member.resource()),
              member.revision(),
              addresses,
              composer.view(),
              composer.limits()));
    }
    List<Member> members = subgraphs.stream().map(PreparedSubgraph::member).toList();
    var fromSpec = composer.images().manifest(members, outline.settings());
    List<ReleaseManifest> guesses =
        Stream.of(backup.stream(), others.stream().map(Release::manifest), Stream.of(fromSpec))
            .flatMap(manifests -> manifests)
            .map(other -> other.with(members))
            .flatMap(
                guess ->
                    Stream.of(
                        guess,
                        guess.withPodDefaults(fromSpec.podDefaults()),
                        guess.withPodDefaults(null)))
            .distinct()
            .toList();
    for (ReleaseManifest guess : guesses) {
      if (composer.compose(subgraphs, guess.settings()) instanceof Composition.Composed composed) {
        Release release = ReleaseComposer.pack(graph, guess, subgraphs, composed);
        if (release.id().equals(id)) {
          return release;
        }
      }
    }
    Optional<String> unsupported = RouterSupport.problemWithConfig(fromSpec.settings());
    if (unsupported.isPresent()) {
      throw new IOException(unsupported.get());
    }
    Composition composition = composer.compose(subgraphs, fromSpec.settings());
    if (composition instanceof Composition.Failed failed) {
      throw new IOException(CompositionErrors.message(failed.errors()));
    }
    return ReleaseComposer.pack(graph, fromSpec, subgraphs, (Composition.Composed) composition);
  }

  private static Set<RevisionRef> refs(ReleaseManifest manifest) {
    return manifest.subgraphs().stream().map(Member::ref).collect(toSet());
  }

  private static Key job(Supergraph graph, String id) {
    return Key.of(graph).sibling(graph.getMetadata().getName() + "/" + id);
  }
}
