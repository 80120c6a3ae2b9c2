package dev.tandemgraph.api.subgraph;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.rollout.Change;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names changes as people know them, as far as some Subgraphs' status tells. */
public record KnownRevisions(List<RevisionSummary> summaries) {
  public static final KnownRevisions NONE = new KnownRevisions(List.of());

  public static KnownRevisions of(Collection<Subgraph> subgraphs) {
    return new KnownRevisions(
        subgraphs.stream().flatMap(subgraph -> subgraph.getStatus().revisions().stream()).toList());
  }

  /** An id is enough, since it is a digest of the Subgraph's namespace and name too. */
  public Optional<RevisionSummary> find(@Nullable String revision) {
    return summaries.stream().filter(summary -> summary.revision().equals(revision)).findFirst();
  }

  /** Those of these revisions that are known. */
  public List<RevisionSummary> among(Stream<@Nullable String> revisions) {
    return revisions.filter(Objects::nonNull).distinct().flatMap(id -> find(id).stream()).toList();
  }

  /** Those that the changes lead from and to. */
  public List<RevisionSummary> in(List<Change> changes) {
    return among(changes.stream().flatMap(change -> Stream.of(change.to(), change.from())));
  }

  /** The pinned ConfigMaps that differ between two revisions; none unless both are known. */
  public List<String> changedConfigMaps(@Nullable String from, @Nullable String to) {
    return find(to)
        .flatMap(after -> find(from).map(after::configMapsChangedFrom))
        .orElse(List.of());
  }

  public String describe(String revision) {
    return find(revision).map(RevisionSummary::describe).orElse(revision);
  }

  public String describe(Change change) {
    return find(change.to())
        .map(
            summary ->
                change.subgraph()
                    + " "
                    + summary.describe()
                    + RevisionSummary.withChanged(changedConfigMaps(change.from(), change.to())))
        .orElseGet(change::describe);
  }

  public String describe(List<Change> changes) {
    return changes.stream().map(this::describe).collect(joining(", "));
  }
}
