package dev.tandemgraph.operator.kube;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The last refusal by the API server of each resource's generated objects, kept for its status to
 * report.
 */
public final class WriteFailures {
  private final Map<Key, String> byResource = new ConcurrentHashMap<>();

  public Optional<String> of(Key resource) {
    return Optional.ofNullable(byResource.get(resource));
  }

  /**
   * Tries every write, so that one that is refused does not hold up the rest. Returns whether the
   * failure has changed.
   */
  public boolean attempt(Key resource, List<Runnable> writes) {
    String failure = null;
    for (Runnable write : writes) {
      try {
        write.run();
      } catch (RuntimeException e) {
        failure = requireNonNullElse(failure, Kube.explain(e));
      }
    }
    return !Objects.equals(
        failure, failure == null ? byResource.remove(resource) : byResource.put(resource, failure));
  }

  public void set(Key resource, String failure) {
    byResource.put(resource, failure);
  }

  public void forget(Key resource) {
    byResource.remove(resource);
  }
}
