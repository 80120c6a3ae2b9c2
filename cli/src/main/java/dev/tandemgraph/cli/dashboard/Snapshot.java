package dev.tandemgraph.cli.dashboard;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphSpec;
import dev.tandemgraph.cli.page.RolloutView;
import dev.tandemgraph.cli.status.Outlook;
import dev.tandemgraph.cli.steering.Button;
import dev.tandemgraph.cli.steering.Graph;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one {@link LiveView} from the watches, and notes the state of each that it reads. */
final class Snapshot {
  private final Watches watches;
  private final Set<LiveView.Notice> notices = new LinkedHashSet<>();
  private boolean loading;
  private @Nullable String lost;

  Snapshot(Watches watches) {
    this.watches = watches;
  }

  /** Every graph that can be seen, the most pressing first. */
  LiveView graphs(List<String> otherNamespaces) {
    var everywhere = watches.supergraphs.everywhere();
    var found = new ArrayList<Supergraph>();
    List<String> namespaces = null;
    if (everywhere.isPresent()) {
      note(everywhere.get(), "Supergraphs");
      found.addAll(everywhere.get().all());
    } else {
      namespaces = namespaces(otherNamespaces);
      namespaces.forEach(
          it ->
              read(watches.supergraphs, "Supergraphs", it)
                  .ifPresent(watch -> found.addAll(watch.in(it))));
    }
    return view(
        namespaces,
        found.stream()
            .map(graph -> GraphSummary.of(withRollouts(graph)))
            .sorted(
                Comparator.<GraphSummary, Outlook.Urgency>comparing(it -> it.outlook().urgency())
                    .thenComparing(GraphSummary::name)
                    .thenComparing(GraphSummary::namespace))
            .toList(),
        null);
  }

  LiveView graph(Key key, @Nullable String rollout, @Nullable String usageVersion) {
    return view(
        null,
        List.of(),
        read(watches.supergraphs, "Supergraphs", key.namespace())
            .flatMap(watch -> watch.get(key))
            .map(graph -> graphView(withRollouts(graph), rollout, usageVersion))
            .orElse(null));
  }

  private LiveView view(
      @Nullable List<String> namespaces,
      List<GraphSummary> graphs,
      LiveView.@Nullable GraphView graph) {
    return new LiveView(
        watches.server(), loading, lost, List.copyOf(notices), namespaces, graphs, graph);
  }

  private LiveView.GraphView graphView(
      Graph graph, @Nullable String rollout, @Nullable String usageVersion) {
    Supergraph supergraph = graph.supergraph();
    KnownRevisions known = watches.known(supergraph);
    Optional<CanaryRollout> shown = rollout == null ? graph.latest() : graph.rollout(rollout);
    var attempts = new ArrayList<LiveView.Attempt>();
    graph
        .rollouts()
        .forEach(
            it ->
                attempts.add(
                    0,
                    new LiveView.Attempt(
                        it.getMetadata().getName(),
                        Outlook.of(graph, it),
                        it.getMetadata().getCreationTimestamp())));
    return new LiveView.GraphView(
        GraphSummary.of(graph),
        attempts,
        shown.map(it -> RolloutView.of(graph, it, known)).orElse(null),
        shown.map(watches.samples::of).orElse(List.of()),
        shown.map(it -> Button.offered(graph, it)).orElse(List.of()),
        watches.maySteer(supergraph.getMetadata().getNamespace()),
        QueueView.of(supergraph, known),
        previews(supergraph),
        Digests.of(
            supergraph.getStatus().history().toString(),
            String.valueOf(known.summaries().hashCode())),
        usageVersion);
  }

  /** The caller's own, those of the graphs that its Subgraphs belong to, and those asked for. */
  private List<String> namespaces(List<String> others) {
    String own = watches.client.getNamespace();
    var watch = watches.subgraphs.covering(own);
    loading |= watch.filter(it -> it.status().state() == Watched.State.LOADING).isPresent();
    Stream<String> joined =
        watch.stream()
            .flatMap(it -> it.in(own).stream())
            .flatMap(it -> it.graphs().stream())
            .map(Key::namespace)
            .sorted();
    return Stream.of(Stream.of(own), joined, others.stream())
        .flatMap(each -> each)
        .filter(it -> it.matches(Api.DNS_LABEL))
        .distinct()
        .toList();
  }

  private Graph withRollouts(Supergraph graph) {
    String namespace = graph.getMetadata().getNamespace();
    return Graph.among(
        graph,
        read(watches.rollouts, "CanaryRollouts", namespace)
            .map(watch -> watch.in(namespace))
            .orElse(List.of()));
  }

  private @Nullable List<PreviewView> previews(Supergraph graph) {
    String own = graph.getMetadata().getNamespace();
    if (watches.previews.covering(own).filter(Watched::isForbidden).isPresent()) {
      return null;
    }
    List<String> others =
        Optional.ofNullable(graph.getSpec())
            .map(SupergraphSpec::previews)
            .map(it -> it.namespaces())
            .orElse(List.of());
    return watches
        .previews
        .everywhere()
        .map(watch -> watch.all().stream())
        .orElseGet(
            () ->
                Stream.concat(Stream.of(own), others.stream())
                    .distinct()
                    .filter(it -> it.matches(Api.DNS_LABEL))
                    .flatMap(
                        it ->
                            watches.previews.covering(it).stream()
                                .flatMap(watch -> watch.in(it).stream())))
        .filter(preview -> preview.graph().equals(Key.of(graph).toString()))
        .sorted(comparing(PreviewView::name).thenComparing(PreviewView::namespace))
        .toList();
  }

  private <T extends HasMetadata> Optional<Watched<T, T>> read(
      Kind<T, T> kind, String plural, String namespace) {
    var watch = kind.covering(namespace);
    watch.ifPresentOrElse(
        it ->
            note(
                it, kind.everywhere().isPresent() ? plural : plural + " in namespace " + namespace),
        () ->
            notices.add(
                new LiveView.Notice(
                    "Some namespaces are left out",
                    "Without the right to watch the whole cluster, the dashboard watches at most %d namespaces."
                        .formatted(Kind.MOST_NAMESPACES),
                    true)));
    return watch;
  }

  private void note(Watched<?, ?> watch, String what) {
    var status = watch.status();
    switch (status.state()) {
      case LOADING -> loading = true;
      case LOST -> lost = status.problem();
      case LISTING ->
          notices.add(
              new LiveView.Notice(
                  what + " cannot be watched, so they are read every 5 seconds",
                  status.problem(),
                  false));
      case FORBIDDEN ->
          notices.add(
              new LiveView.Notice("You are forbidden to read " + what, status.problem(), true));
      case NOT_INSTALLED ->
          notices.add(new LiveView.Notice("Tandem is not installed", status.problem(), true));
      case WATCHING -> {}
    }
  }
}
