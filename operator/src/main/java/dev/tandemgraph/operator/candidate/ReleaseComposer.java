package dev.tandemgraph.operator.candidate;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.composition.Composer;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.usage.UsageGate;
import java.io.IOException;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Composes and packs releases from stored revisions, with the images that are installed. */
record ReleaseComposer(
    ClusterView view,
    Composer composer,
    CompositionLimits limits,
    UsageGate gate,
    InstalledImages images,
    InstantSource clock)
    implements ChangeChecker.Source {

  ReleaseComposer(
      Kube kube, Installation installation, UsageGate gate, ExecutorService background) {
    this(kube, installation, gate, new CompositionLimits(background));
  }

  ReleaseComposer(Kube kube, Installation installation, UsageGate gate, CompositionLimits limits) {
    this(kube.view(), new Composer(), limits, gate, InstalledImages.of(installation), kube.clock());
  }

  @Override
  public ChangeChecker of(Supergraph graph, @Nullable Release base, Proposal proposal)
      throws IOException {
    return new ComposingChecker(this, graph, base, proposal);
  }

  Composition compose(List<PreparedSubgraph> subgraphs, RouterSettings settings) {
    List<Diagnostic> invalid =
        subgraphs.stream().flatMap(subgraph -> subgraph.errors().stream()).toList();
    if (!invalid.isEmpty()) {
      return new Composition.Failed(invalid);
    }
    var tags = settings.contract();
    Contract contract =
        tags == null
            ? Contract.NONE
            : new Contract(Set.copyOf(tags.includeTags()), Set.copyOf(tags.excludeTags()));
    List<SubgraphSource> sources = subgraphs.stream().map(PreparedSubgraph::source).toList();
    return limits.<Composition>run(
        () -> composer.compose(sources, contract),
        Collections.max(sources, comparing(source -> source.sdl().length())),
        Composition.Failed::new);
  }

  static Release pack(
      Supergraph graph,
      ReleaseManifest manifest,
      List<PreparedSubgraph> subgraphs,
      Composition.Composed composed) {
    return Release.of(
        graph,
        manifest,
        subgraphs.stream()
            .collect(toMap(subgraph -> subgraph.member().name(), PreparedSubgraph::sdl)),
        RouterConfig.of(manifest.settings(), subgraphs),
        composed.supergraphSdl(),
        composed.apiSdl());
  }
}
