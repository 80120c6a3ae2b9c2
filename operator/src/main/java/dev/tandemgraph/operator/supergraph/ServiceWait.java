package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.supergraph.RolloutPolicy;
import dev.tandemgraph.operator.traffic.Propagation;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time from when the clients' Service has a ready router until it can be called. Each node's
 * kube-proxy refuses connections until it has caught up.
 *
 * @param answeredAt when the operator first got through
 */
record ServiceWait(Instant since, @Nullable Instant answeredAt) {
  /** One that is over, whatever the settings. */
  static final ServiceWait OVER = new ServiceWait(Instant.EPOCH, Instant.EPOCH);

  /** A NetworkPolicy may keep out the operator and no client, so silence cannot count for ever. */
  static final Duration PATIENCE = Duration.ofSeconds(30);

  /** For the other nodes. kube-proxy writes its rules at most once a second. */
  private static final Duration OTHER_NODES = Duration.ofSeconds(2);

  /** Not before a {@code propagationDelay} that someone has set, which load balancers may need. */
  Instant end(RolloutPolicy policy, boolean canAsk) {
    Instant earliest =
        since.plus(requireNonNullElse(policy.traffic().propagationDelay(), OTHER_NODES));
    Instant known =
        answeredAt != null
            ? answeredAt.plus(OTHER_NODES)
            : since.plus(canAsk ? PATIENCE : Propagation.of(policy));
    return Collections.max(List.of(earliest, known));
  }
}
