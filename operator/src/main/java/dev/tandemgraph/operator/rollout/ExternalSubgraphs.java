package dev.tandemgraph.operator.rollout;

import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.outbound.Credentials;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.ServiceNames;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;

/**
 * Asks the subgraphs that run elsewhere whether they are still there. They have no pods to wait
 * for, so a rollout without steps would otherwise send them all traffic untried.
 */
record ExternalSubgraphs(ClusterView view, Outbound outbound) {
  private static final String QUERY = "{\"query\":\"{ __typename }\"}";
  private static final Duration TIMEOUT = Duration.ofSeconds(3);
  private static final int MAX_BYTES = 1 << 20;
  private static final int TRIES = 2;

  /** What an ingress says of a service that has gone. A refusal of the operator is an answer. */
  private static final Set<Integer> GONE = Set.of(404, 410, 502, 503, 504);

  private record Address(String url, String namespace) {}

  /** The first of those that only the canary uses, and why it counts as gone. */
  Optional<String> silentIn(SupergraphStatus status, RolloutPlan plan) {
    Set<Address> inUse = urlsOf(status, plan.stable()).keySet();
    return urlsOf(status, plan.canary()).entrySet().stream()
        .filter(subgraph -> !inUse.contains(subgraph.getKey()))
        .flatMap(
            subgraph ->
                failureOf(subgraph.getKey())
                    .map(
                        why ->
                            "Subgraph %s does not answer: %s.".formatted(subgraph.getValue(), why))
                    .stream())
        .findFirst();
  }

  /** Each address, with its Subgraph's name. */
  private Map<Address, String> urlsOf(SupergraphStatus status, String release) {
    var urls = new LinkedHashMap<Address, String>();
    status.releases().stream()
        .filter(state -> state.id().equals(release))
        .flatMap(state -> state.revisions().stream())
        .forEach(
            ref ->
                view.revision(new Key(ref.namespace(), ref.name()), ref.revision())
                    .map(stored -> stored.revision().url())
                    .ifPresent(url -> urls.put(new Address(url, ref.namespace()), ref.name())));
    return urls;
  }

  private Optional<String> failureOf(Address url) {
    Optional<String> failure = ask(url);
    for (int tries = 1; tries < TRIES && failure.isPresent(); tries++) {
      failure = ask(url);
    }
    return failure;
  }

  private Optional<String> ask(Address address) {
    try {
      return ServiceNames.call(address.url(), address.namespace(), this::post);
    } catch (IOException e) {
      // The routers may call what the operator may not, and trust other certificates.
      return isOwnLimit(e) ? Optional.empty() : Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Optional<String> post(URI url) throws IOException {
    int status =
        outbound
            .post(Outbound.Post.json(url, QUERY, Credentials.NONE), TIMEOUT, MAX_BYTES)
            .status();
    return GONE.contains(status)
        ? Optional.of("%s gave HTTP status %d".formatted(url.getHost(), status))
        : Optional.empty();
  }

  private static boolean isOwnLimit(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof HostPolicy.RefusedException
                    || cause instanceof SSLHandshakeException);
  }
}
