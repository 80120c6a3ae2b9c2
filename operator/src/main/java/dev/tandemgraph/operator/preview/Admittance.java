package dev.tandemgraph.operator.preview;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Admission;
import dev.tandemgraph.api.supergraph.Previews;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which Previews may run. One that has been admitted keeps its place, and the oldest of the others
 * gets the next.
 *
 * @param previews all that exist
 * @param justAdmitted whether one has been admitted since the version that {@code previews} has
 */
public record Admittance(List<Preview> previews, Predicate<Preview> justAdmitted, Instant now) {
  private static final Comparator<Preview> BY_NAME = comparing(it -> Key.of(it).toString());
  private static final Comparator<Preview> BY_AGE =
      comparing((Preview it) -> it.getMetadata().getCreationTimestamp()).thenComparing(BY_NAME);
  private static final Comparator<Preview> BY_ADMISSION =
      comparing((Preview it) -> requireNonNull(it.getStatus().admission()).since())
          .thenComparing(BY_NAME);

  public static Key graphOf(Preview preview) {
    return new Key(preview.graphNamespace(), preview.getSpec().supergraph().name());
  }

  /** Each change to the spec starts the time again, even after it has run out. */
  public static Instant expiresAt(Preview preview, Instant now) {
    PreviewStatus status = preview.getStatus();
    return status.expiresAt() != null
            && status.observedGeneration() == preview.getMetadata().getGeneration()
        ? status.expiresAt()
        : now.plus(preview.getSpec().ttl()).plusMillis(999).truncatedTo(ChronoUnit.SECONDS);
  }

  /** Whether its status says that it has a place among the previews of the graph that it names. */
  public static boolean isAdmitted(Preview preview) {
    return holdsPlaceIn(graphOf(preview), preview);
  }

  /** Why the preview may not run now. */
  public Optional<Health> refusalOf(Preview preview, @Nullable Supergraph graph) {
    return obstacle(preview, graph).or(() -> overLimit(preview, requireNonNull(graph)));
  }

  private Optional<Health> obstacle(Preview preview, @Nullable Supergraph graph) {
    Key key = graphOf(preview);
    if (!now.isBefore(expiresAt(preview, now))) {
      return stalled(
          "Expired",
          "The preview stopped after its ttl of %s. Change its spec to start it again, or delete it.",
          Durations.format(preview.getSpec().ttl()));
    }
    if (graph == null || graph.isMarkedForDeletion()) {
      return stalled("SupergraphNotFound", "There is no Supergraph %s where Tandem watches.", key);
    }
    Previews allowed = graph.getSpec().previews();
    if (allowed == null || allowed.max() == 0) {
      return stalled(
          "PreviewsNotAllowed",
          "Supergraph %s allows no previews. Its owner can set spec.previews.max.",
          key);
    }
    String namespace = preview.getMetadata().getNamespace();
    if (!(allowed.namespaces().isEmpty() ? List.of(key.namespace()) : allowed.namespaces())
        .contains(namespace)) {
      return stalled(
          "NamespaceNotAllowed",
          "Supergraph %s allows no previews in the namespace %s. Its owner can add that to spec.previews.namespaces.",
          key,
          namespace);
    }
    return graph.getStatus().stableRelease() == null
        ? Optional.of(
            Health.reconciling(
                "WaitingForRelease", "Supergraph %s has no stable release yet.".formatted(key)))
        : Optional.empty();
  }

  private Optional<Health> overLimit(Preview preview, Supergraph graph) {
    int max = requireNonNull(graph.getSpec().previews()).max();
    long ahead =
        previews.stream()
            .filter(other -> !other.isMarkedForDeletion() && !Key.of(other).equals(Key.of(preview)))
            .filter(other -> isAhead(other, preview, graph))
            .count();
    return ahead < max
        ? Optional.empty()
        : stalled(
            "TooManyPreviews",
            "Supergraph %s is at its limit of %d previews (spec.previews.max). This one starts by itself when its turn comes, as others are deleted or expire.",
            Key.of(graph),
            max);
  }

  private boolean isAhead(Preview other, Preview preview, Supergraph graph) {
    if (holdsPlaceIn(Key.of(graph), other)) {
      return !isAdmitted(preview) || BY_ADMISSION.compare(other, preview) < 0;
    }
    return !isAdmitted(preview)
        && graphOf(other).equals(Key.of(graph))
        && (justAdmitted.test(other)
            || (BY_AGE.compare(other, preview) < 0 && obstacle(other, graph).isEmpty()));
  }

  private static boolean holdsPlaceIn(Key graph, Preview preview) {
    Admission admission = preview.getStatus().admission();
    return admission != null && admission.supergraph().equals(graph.toString());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Optional<Health> stalled(String reason, String format, Object... values) {
    return Optional.of(Health.stalled(reason, format.formatted(values)));
  }
}
