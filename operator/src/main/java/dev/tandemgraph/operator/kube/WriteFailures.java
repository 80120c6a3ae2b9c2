package dev.tandemgraph.operator.kube;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The last failure to write each resource's generated objects, kept for its status to report. */
public final class WriteFailures {
  /** What a webhook, a quota or Pod Security, and an admission policy answer with by default. */
  private static final Set<Integer> REFUSED = Set.of(400, 403, 422);

  private static final Set<Integer> BUSY = Set.of(408, 429);

  /** Tandem itself will not write an object, until someone does what the message says. */
  public static final class Refusal extends KubernetesClientException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
      super(message);
    }
  }

  private record Failure(String message, boolean refusal, boolean temporary) {}

  private final Map<Key, Failure> byResource = new ConcurrentHashMap<>();

  /** Whether a write was turned down, as opposed to meeting a fault that may pass. */
  public static boolean isRefusal(RuntimeException thrown) {
    return thrown instanceof Refusal
        || (thrown instanceof KubernetesClientException failure
            && REFUSED.contains(failure.getCode()));
  }

  /** The API server was unreachable, slow, throttling or failing. */
  private static boolean isTemporary(RuntimeException thrown) {
    return thrown instanceof KubernetesClientException failure
        && (failure.getCause() instanceof IOException
            || BUSY.contains(failure.getCode())
            || failure.getCode() >= 500);
  }

  /** Flux and `tandem wait` give up on a stalled resource, so a temporary fault stalls none. */
  public Optional<Health> healthOf(Key resource, String reason) {
    return Optional.ofNullable(byResource.get(resource))
        .map(
            failure ->
                failure.temporary()
                    ? Health.reconciling(reason, failure.message())
                    : Health.stalled(reason, failure.message()));
  }

  public Optional<String> of(Key resource) {
    return Optional.ofNullable(byResource.get(resource)).map(Failure::message);
  }

  /** The failure, unless it may be a hiccup of the API server. */
  public Optional<String> refusalOf(Key resource) {
    return Optional.ofNullable(byResource.get(resource))
        .filter(Failure::refusal)
        .map(Failure::message);
  }

  /**
   * Tries every write, so that one that is refused does not hold up the rest. Returns whether the
   * failure has changed.
   */
  public boolean attempt(Key resource, List<Runnable> writes) {
    Failure failure = null;
    for (Runnable write : writes) {
      try {
        write.run();
      } catch (RuntimeException e) {
        failure =
            requireNonNullElse(failure, new Failure(Kube.explain(e), isRefusal(e), isTemporary(e)));
      }
    }
    return !Objects.equals(
        failure, failure == null ? byResource.remove(resource) : byResource.put(resource, failure));
  }

  public void set(Key resource, String failure) {
    byResource.put(resource, new Failure(failure, false, false));
  }

  public void forget(Key resource) {
    byResource.remove(resource);
  }
}
