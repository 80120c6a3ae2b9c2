package dev.tandemgraph.operator.othergraph;

import dev.tandemgraph.api.supergraph.After;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Gives a reconciler the latest that is known of the Supergraphs that a spec names, without making
 * it wait.
 */
public final class OtherGraphs {
  private static final Duration POLL_AFTER = Duration.ofSeconds(5);

  /** A check reads usage when it needs it. This is only to report a mistake before then. */
  private static final Duration POLL_USAGE_FROM = Duration.ofSeconds(20);

  /**
   * The graphs that one spec names.
   *
   * @param circular whether the graphs of {@code rollout.after} lead back to this one
   * @param lookAgain when a graph in another cluster is due to be read again
   */
  public record Named(
      Optional<OtherGraph> after,
      boolean circular,
      List<OtherGraph> usageFrom,
      Optional<Duration> lookAgain) {

    /** Why some cannot be read. */
    public List<String> problems() {
      return Stream.concat(
              after.stream().flatMap(other -> problem("rollout.after", other)),
              usageFrom.stream().flatMap(other -> problem("checks.usageFrom", other)))
          .toList();
    }

    private static Stream<String> problem(String field, OtherGraph other) {
      return Stream.ofNullable(other.problem())
          .map(
              problem ->
                  "spec.%s names %s, which cannot be read: %s."
                      .formatted(field, other.name(), problem));
    }
  }

  private record Poll(SupergraphRef ref, Duration interval) {}

  private final ClusterView view;
  private final RemoteGraphs remotes;
  private final ExecutorService background;
  private final InstantSource clock;
  private final Consumer<Key> onChange;
  private final Map<Key, Map<Poll, Background<Poll, Supergraph>>> polls = new ConcurrentHashMap<>();

  /** {@code onChange} is told of each Supergraph for which there may be news. */
  public OtherGraphs(
      Kube kube, RemoteGraphs remotes, ExecutorService background, Consumer<Key> onChange) {
    this.view = kube.view();
    this.remotes = remotes;
    this.background = background;
    this.clock = kube.clock();
    this.onChange = onChange;
    view.supergraphs.onChange(this::tellReaders);
    view.supergraphs.onDelete(deleted -> polls.remove(Key.of(deleted)));
  }

  public Named of(Supergraph reader) {
    After after = reader.getSpec().rollout().after();
    Optional<Poll> first = Optional.ofNullable(after).map(it -> new Poll(it.ref(), POLL_AFTER));
    List<Poll> sources =
        reader.getSpec().checks().usageFrom().stream()
            .map(ref -> new Poll(ref, POLL_USAGE_FROM))
            .toList();
    List<Poll> remote =
        Stream.concat(first.stream(), sources.stream())
            .filter(poll -> poll.ref().kubeconfigSecretRef() != null)
            .toList();
    pollsOf(reader).keySet().retainAll(remote);
    Optional<OtherGraph> other = first.map(poll -> read(poll, reader));
    return new Named(
        other,
        other.filter(it -> it.is(reader)).isPresent()
            || waitsForItself(reader, view.supergraphs::get),
        sources.stream().map(poll -> read(poll, reader)).toList(),
        remote.stream().map(Poll::interval).min(Comparator.naturalOrder()));
  }

  /**
   * Follows {@code rollout.after} through the graphs of this cluster, as far as each may read the
   * next.
   */
  static boolean waitsForItself(Supergraph reader, Function<Key, Optional<Supergraph>> graphs) {
    var seen = new HashSet<Key>();
    Supergraph graph = reader;
    while (graph != null && seen.add(Key.of(graph))) {
      After after = graph.getSpec().rollout().after();
      graph =
          after == null || after.kubeconfigSecretRef() != null
              ? null
              : OtherGraph.inCluster(after.ref(), graph, graphs, Instant.EPOCH).graph();
    }
    return graph != null && Key.of(graph).equals(Key.of(reader));
  }

  private OtherGraph read(Poll poll, Supergraph reader) {
    SupergraphRef ref = poll.ref();
    Key key = Key.of(reader);
    String name = OtherGraph.nameOf(ref, reader);
    Instant now = clock.instant();
    if (ref.kubeconfigSecretRef() == null) {
      String namespace = ref.namespaceFrom(key.namespace());
      return view.watches(namespace)
          ? OtherGraph.inCluster(ref, reader, view.supergraphs::get, now)
          : new OtherGraph(name, null, "Tandem was not installed to watch " + namespace, now);
    }
    return pollsOf(reader)
        .computeIfAbsent(poll, unused -> new Background<>(background, clock, onChange))
        // Early, so that the look which is due after the interval always starts a read.
        .get(
            key,
            poll,
            outcome -> poll.interval().minusSeconds(1),
            () -> remotes.read(ref, key.namespace(), (graph, cluster) -> graph))
        .map(outcome -> new OtherGraph(name, outcome.result(), outcome.failure(), outcome.at()))
        .orElseGet(() -> new OtherGraph(name, null, null, now));
  }

  private Map<Poll, Background<Poll, Supergraph>> pollsOf(Supergraph reader) {
    return polls.computeIfAbsent(Key.of(reader), unused -> new ConcurrentHashMap<>());
  }

  private void tellReaders(Supergraph changed) {
    for (Supergraph reader : view.supergraphs.all()) {
      if (Stream.concat(
              Stream.ofNullable(reader.getSpec().rollout().after()).map(After::ref),
              reader.getSpec().checks().usageFrom().stream())
          .anyMatch(
              ref ->
                  ref.kubeconfigSecretRef() == null
                      && OtherGraph.keyOf(ref, reader).equals(Key.of(changed)))) {
        onChange.accept(Key.of(reader));
      }
    }
  }
}
