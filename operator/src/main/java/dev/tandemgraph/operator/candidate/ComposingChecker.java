package dev.tandemgraph.operator.candidate;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.testing.TestValidator;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.workload.PodDefaults;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries sets of changes on a base release: do they compose, can the router serve them, and do they
 * spare its clients?
 */
final class ComposingChecker implements ChangeChecker {
  private sealed interface Result {}

  private record Passed(
      List<PreparedSubgraph> subgraphs,
      RouterSettings settings,
      Composition.Composed composed,
      List<String> warnings)
      implements Result {}

  private record Refused(Rejection rejection) implements Result {}

  private final ReleaseComposer composer;
  private final Supergraph graph;
  private final @Nullable Release base;
  private final Proposal proposal;
  private final Map<String, PreparedSubgraph> released = new TreeMap<>();
  private final Map<String, PreparedSubgraph> proposed = new TreeMap<>();

  /**
   * Only the latest pass is kept: it is nearly always the one that is chosen, and supergraphs are
   * large.
   */
  private Map<Set<GraphChange>, Result> lastPass = Map.of();

  ComposingChecker(
      ReleaseComposer composer, Supergraph graph, @Nullable Release base, Proposal proposal)
      throws IOException {
    this.composer = composer;
    this.graph = graph;
    this.base = base;
    this.proposal = proposal;
    if (base != null) {
      Map<String, String> schemas = base.subgraphSchemas();
      base.manifest()
          .subgraphs()
          .forEach(
              member ->
                  released.put(
                      member.name(),
                      PreparedSubgraph.of(
                          member, requireNonNull(schemas.get(member.name())), composer.limits())));
    }
    var addresses =
        new Addresses(
            graph.getMetadata().getNamespace(),
            base == null ? List.of() : base.manifest().subgraphs());
    for (DesiredSubgraph subgraph : proposal.subgraphs().values()) {
      proposed.put(
          subgraph.name(),
          PreparedSubgraph.of(subgraph, addresses, composer.view(), composer.limits()));
    }
  }

  @Override
  public Optional<Rejection> rejectionOf(Set<GraphChange> changes) {
    Result result = check(changes);
    if (result instanceof Refused refused) {
      return Optional.of(refused.rejection());
    }
    lastPass = Map.of(changes, result);
    return Optional.empty();
  }

  /**
   * The release that a set of changes makes, unless new usage has since come to speak against it.
   */
  @Override
  public Plan.Candidate candidate(Set<GraphChange> accepted) throws IOException {
    if (!(Optional.ofNullable(lastPass.get(accepted)).orElseGet(() -> check(accepted))
        instanceof Passed passed)) {
      throw new IOException("Clients' usage changed while the changes were being checked.");
    }
    Release release =
        ReleaseComposer.pack(
            graph, manifest(accepted, passed), passed.subgraphs(), passed.composed());
    List<GraphChange> changes = proposal.pending().stream().filter(accepted::contains).toList();
    return new Plan.Candidate(release, changes, passed.warnings());
  }

  private Result check(Set<GraphChange> changes) {
    boolean newSettings =
        base == null || changes.stream().anyMatch(GraphChange.Reconfigure.class::isInstance);
    RouterSettings settings =
        newSettings ? proposal.settings() : requireNonNull(base).manifest().settings();
    List<PreparedSubgraph> subgraphs = subgraphs(changes);
    Optional<Rejection> early =
        (newSettings
                ? RouterSupport.problemWithConfig(settings)
                    .map(problem -> new Rejection(Standing.UNSUPPORTED, problem))
                : Optional.<Rejection>empty())
            .or(
                () ->
                    base == null || proposal.turn().rollback()
                        ? Optional.empty()
                        : Steps.rejectionOf(changes, proposal, base))
            .or(
                () ->
                    subgraphs.isEmpty()
                        ? Optional.of(
                            new Rejection(
                                Standing.COMPOSITION_FAILED,
                                "A supergraph needs at least one subgraph. To stop serving, delete the Supergraph."))
                        : Optional.empty());
    if (early.isPresent()) {
      return new Refused(early.get());
    }
    Composition composition = composer.compose(subgraphs, settings);
    if (composition instanceof Composition.Failed failed) {
      return new Refused(CompositionErrors.rejection(failed.errors()));
    }
    var composed = (Composition.Composed) composition;
    Optional<String> unsupported =
        RouterSupport.problemWithSupergraph(settings.router(), composed.supergraphSdl());
    if (unsupported.isPresent()) {
      return new Refused(new Rejection(Standing.UNSUPPORTED, unsupported.get()));
    }
    if (base != null && proposal.turn().rollback()) {
      return new Passed(subgraphs, settings, composed, warningsOfRollback(base, composed));
    }
    Optional<Rejection> invalidTests =
        InvalidTests.among(
            changes, proposal, new TestValidator(graph.getMetadata().getName(), composed.apiSdl()));
    if (base == null) {
      // It runs no tests, and may lack a subgraph that they need.
      return new Passed(
          subgraphs, settings, composed, invalidTests.map(Rejection::message).stream().toList());
    }
    if (invalidTests.isPresent()) {
      return new Refused(invalidTests.get());
    }
    UsageGate.Result check =
        composer
            .gate()
            .check(
                graph,
                base.apiSdl(),
                composed.apiSdl(),
                acceptedChanges(changes),
                composer.clock().instant());
    return check.passed()
        ? new Passed(subgraphs, settings, composed, check.warnings())
        : new Refused(
            new Rejection(
                Standing.CHECK_FAILED, check.message() + rollbackAdvice(changes, check.inUse())));
  }

  /** For the updated subgraph that defines what clients use, in case its change is a revert. */
  private String rollbackAdvice(Set<GraphChange> changes, List<String> inUse) {
    return proposal.pending().stream()
        .filter(change -> change instanceof GraphChange.Update && changes.contains(change))
        .flatMap(change -> Stream.ofNullable(released.get(change.stored().subgraph())))
        .filter(subgraph -> !inUse.isEmpty() && !subgraph.defines(inUse).isEmpty())
        .findFirst()
        .map(
            subgraph ->
                " If this undoes a bad release, run `tandem rollback --subgraph %s --namespace %s`, which goes back although clients use what that release added."
                    .formatted(subgraph.member().resource(), subgraph.member().namespace()))
        .orElse(inUse.isEmpty() ? "" : " If this undoes a bad release, use `tandem rollback`.");
  }

  private List<PreparedSubgraph> subgraphs(Set<GraphChange> changes) {
    var subgraphs = new TreeMap<>(released);
    for (GraphChange change : changes) {
      if (change instanceof GraphChange.Remove remove) {
        subgraphs.remove(remove.subgraph());
      } else if (change instanceof GraphChange.OfSubgraph changed) {
        subgraphs.put(changed.subgraph(), requireNonNull(proposed.get(changed.subgraph())));
      }
    }
    return List.copyOf(subgraphs.values());
  }

  /**
   * The routers keep their images, unless a change to the routers is among the changes. In a
   * rollback they keep their pod defaults too, so that nothing new can hold it up.
   */
  private ReleaseManifest manifest(Set<GraphChange> changes, Passed passed) {
    List<ReleaseManifest.Member> members =
        passed.subgraphs().stream().map(PreparedSubgraph::member).toList();
    if (base == null || !changes.stream().allMatch(GraphChange.OfSubgraph.class::isInstance)) {
      return composer.images().manifest(members, passed.settings());
    }
    ReleaseManifest same = base.manifest().with(members);
    return proposal.turn().rollback() ? same : same.withPodDefaults(PodDefaults.LATEST.version());
  }

  /** Fields in use, and tests that the earlier schema cannot run, do not stop a rollback. */
  private List<String> warningsOfRollback(Release live, Composition.Composed composed) {
    return composer
        .gate()
        .warnings(graph, live.apiSdl(), composed.apiSdl(), composer.clock().instant());
  }

  /** An author can accept only what their own schema defines, before or after their change. */
  private Set<String> acceptedChanges(Set<GraphChange> changes) {
    var accepted = new TreeSet<>(proposal.checks().acceptedChanges());
    for (GraphChange change : changes) {
      DesiredSubgraph subgraph = proposal.subgraphs().get(change);
      if (subgraph != null && !subgraph.acceptedChanges().isEmpty()) {
        Stream.of(released, proposed)
            .map(side -> side.get(subgraph.name()))
            .filter(Objects::nonNull)
            .forEach(schema -> accepted.addAll(schema.defines(subgraph.acceptedChanges())));
      }
    }
    return accepted;
  }
}
