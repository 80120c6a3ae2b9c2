package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.operator.kube.Health;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the decision about an admitted Preview depends on.
 *
 * @param stable the id of the graph's stable release
 * @param subgraphs those that it replaces or adds
 * @param check absent until it has run
 * @param refusal what the API server said, if it refused one of the preview's objects
 * @param notes sentences about what in the spec, or in the graph's, has no effect here
 */
public record PreviewSnapshot(
    Preview preview,
    String stable,
    boolean sharesSecrets,
    List<Subgraph> subgraphs,
    Build build,
    PreviewStatus.@Nullable Check check,
    Router router,
    @Nullable String refusal,
    List<String> notes,
    Instant now) {

  /**
   * One of the preview's own subgraphs.
   *
   * @param revision absent if its spec cannot be resolved
   * @param health ready once its schema is known and it can answer
   */
  public record Subgraph(@Nullable String revision, boolean hasSchema, Health health) {}

  /** What has come of composing the spec with the stable release. */
  public sealed interface Build {
    /** The answer needs nobody's help, and takes seconds. */
    record Underway() implements Build {}

    /** Something that composing needs is missing. */
    record Blocked(Health health) implements Build {}

    record Failed(Health health) implements Build {}

    record Composed(String release) implements Build {}
  }

  /**
   * The preview's router.
   *
   * @param deployed the release that its Deployment names
   * @param health ready once its address leads to that release alone
   * @param inUse the releases and revisions that its pods use, old ones too
   */
  public record Router(@Nullable String deployed, Health health, Set<String> inUse) {}

  List<String> revisions() {
    return subgraphs.stream().map(Subgraph::revision).filter(Objects::nonNull).toList();
  }

  /** What the router is to run for the latest spec, if that has composed. */
  Optional<Served> wanted() {
    return build instanceof Build.Composed composed
        ? Optional.of(new Served(composed.release(), stable, sharesSecrets, revisions()))
        : Optional.empty();
  }

  /** The worst news of its own subgraphs, if any is not ready. */
  Optional<Health> unreadySubgraph() {
    return worstOf(subgraphs);
  }

  public static Optional<Health> worstOf(List<Subgraph> subgraphs) {
    return subgraphs.stream()
        .map(Subgraph::health)
        .filter(health -> health.state() != Health.State.READY)
        .reduce((first, next) -> next.state().compareTo(first.state()) > 0 ? next : first);
  }

  /** Whether the address leads to the latest spec, with all its subgraphs ready. */
  public boolean servesTheSpec() {
    return wanted().filter(wanted -> wanted.id().equals(router.deployed())).isPresent()
        && unreadySubgraph().isEmpty()
        && router.health().state() == Health.State.READY;
  }
}
