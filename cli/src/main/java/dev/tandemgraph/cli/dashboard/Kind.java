package dev.tandemgraph.cli.dashboard;

import static java.util.Objects.requireNonNull;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The objects of one kind: through one watch of the cluster if that is allowed, and otherwise
 * through a watch of each namespace that a page asks about.
 */
final class Kind<T extends HasMetadata, V> implements AutoCloseable {
  static final int MOST_NAMESPACES = 100;
  private static final Duration UNASKED = Duration.ofMinutes(2);

  private record Asked<W>(W watch, Instant at) {}

  private final Function<String, Watched<T, V>> start;
  private final @Nullable Watched<T, V> everywhere;
  private final Map<String, Asked<Watched<T, V>>> namespaces = new HashMap<>();

  /**
   * Starts watching.
   *
   * @param keep what to keep of each object
   * @param everywhere whether to try the whole cluster
   */
  Kind(
      KubernetesClient client,
      Class<T> type,
      Function<T, V> keep,
      Changes changes,
      boolean everywhere) {
    String server = client.getMasterUrl().toString();
    this.start =
        namespace ->
            new Watched<>(client.resources(type).inNamespace(namespace), keep, changes, server);
    this.everywhere =
        everywhere
            ? new Watched<>(client.resources(type).inAnyNamespace(), keep, changes, server)
            : null;
  }

  Optional<Watched<T, V>> everywhere() {
    return Optional.ofNullable(everywhere).filter(watch -> !watch.isForbidden());
  }

  /** A watch that covers the namespace. Empty if too many are watched already. */
  synchronized Optional<Watched<T, V>> covering(String namespace) {
    Instant now = Instant.now();
    var stale =
        namespaces.entrySet().stream()
            .filter(
                it ->
                    !it.getKey().equals(namespace)
                        && it.getValue().at().plus(UNASKED).isBefore(now))
            .map(Map.Entry::getKey)
            .toList();
    stale.forEach(name -> requireNonNull(namespaces.remove(name)).watch().close());
    var known = namespaces.get(namespace);
    if (everywhere().isPresent() || (known == null && namespaces.size() >= MOST_NAMESPACES)) {
      return everywhere();
    }
    var watch = known == null ? start.apply(namespace) : known.watch();
    namespaces.put(namespace, new Asked<>(watch, now));
    return Optional.of(watch);
  }

  @Override
  public synchronized void close() {
    Optional.ofNullable(everywhere).ifPresent(Watched::close);
    namespaces.values().forEach(asked -> asked.watch().close());
  }
}
