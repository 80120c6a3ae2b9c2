package dev.tandemgraph.operator.kube;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A reconciler that reads the shared {@link ClusterView}, and leaves queueing and retries to the
 * SDK.
 */
public abstract class ViewReconciler<P extends HasMetadata> implements Reconciler<P> {
  /** The reason of a resource whose passes keep failing. */
  public static final String FAILED = "ReconcileFailed";

  /** With the delays between them, these outlast a hiccup of the API server. */
  private static final int QUIET_RETRIES = 2;

  protected final Triggers<P> triggers = new Triggers<>();

  /** Returns how soon to look again if nothing happens. */
  protected abstract Optional<Duration> reconcile(Key key);

  /** Puts a failure that repeats where the resource's author will see it. */
  protected abstract void reportFailure(Key key, String message);

  @Override
  public final UpdateControl<P> reconcile(P resource, Context<P> context) {
    Key key = Key.of(resource);
    try {
      return reconcile(key)
          .map(delay -> UpdateControl.<P>noUpdate().rescheduleAfter(delay))
          .orElseGet(UpdateControl::noUpdate);
    } catch (RuntimeException | StackOverflowError e) {
      if (context
          .getRetryInfo()
          .filter(retry -> retry.getAttemptCount() >= QUIET_RETRIES)
          .isPresent()) {
        reportFailure(
            key,
            "Tandem keeps failing to process this resource, and will try again: "
                + Kube.explain(e));
      }
      // The SDK retries exceptions, but not errors.
      throw e instanceof RuntimeException exception ? exception : new IllegalStateException(e);
    }
  }

  @Override
  public final List<EventSource<?, P>> prepareEventSources(EventSourceContext<P> context) {
    return List.of(triggers);
  }
}
