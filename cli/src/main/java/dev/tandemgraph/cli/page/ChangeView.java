package dev.tandemgraph.cli.page;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change, as people know it.
 *
 * @param from absent when a subgraph is added
 * @param to absent when it is removed
 * @param configMaps the pinned ones that it changes
 */
public record ChangeView(
    String subject,
    @Nullable RevisionSummary from,
    @Nullable RevisionSummary to,
    List<String> configMaps) {
  public static ChangeView of(Change change, KnownRevisions known) {
    return new ChangeView(
        subjectOf(change),
        summary(change.from(), known),
        summary(change.to(), known),
        known
            .find(change.to())
            .flatMap(to -> known.find(change.from()).map(to::configMapsChangedFrom))
            .orElse(List.of()));
  }

  static String subjectOf(Change change) {
    return requireNonNullElse(
        change.subgraph(), change.routerImage() ? "router image" : "router settings");
  }

  private static @Nullable RevisionSummary summary(@Nullable String id, KnownRevisions known) {
    return id == null ? null : known.find(id).orElseGet(() -> RevisionSummary.of(id));
  }
}
