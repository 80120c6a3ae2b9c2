package dev.tandemgraph.operator.candidate;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.composition.Composer;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.operator.Installation;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.usage.UsageGate;
import java.io.IOException;
import java.time.Clock;
import java.util.Collections;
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
final class Vetting implements Vetter {
  record Tools(
      ClusterView view,
      Composer composer,
      Allowance allowance,
      UsageGate gate,
      Installation installation,
      Clock clock)
      implements Source {
    @Override
    public Vetter of(Supergraph graph, @Nullable Release base, Proposal proposal)
        throws IOException {
      return new Vetting(this, graph, base, proposal);
    }
  }

  private sealed interface Result {}

  private record Passed(
      List<Ingredient> ingredients,
      RouterSettings settings,
      Composition.Composed composed,
      List<String> warnings)
      implements Result {}

  private record Refused(Objection objection) implements Result {}

  private final Tools tools;
  private final Supergraph graph;
  private final @Nullable Release base;
  private final Proposal proposal;
  private final Map<String, Ingredient> released = new TreeMap<>();
  private final Map<String, Ingredient> proposed = new TreeMap<>();

  /**
   * Only the latest pass is kept: it is nearly always the one that is chosen, and supergraphs are
   * large.
   */
  private Map<Set<Change>, Result> lastPass = Map.of();

  Vetting(Tools tools, Supergraph graph, @Nullable Release base, Proposal proposal)
      throws IOException {
    this.tools = tools;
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
                      Ingredient.of(
                          member, requireNonNull(schemas.get(member.name())), tools.allowance())));
    }
    for (Wish wish : proposal.wishes().values()) {
      proposed.put(wish.name(), Ingredient.of(wish, tools.view(), tools.allowance()));
    }
  }

  @Override
  public Optional<Objection> objectionTo(Set<Change> changes) {
    Result result = vet(changes);
    if (result instanceof Refused refused) {
      return Optional.of(refused.objection());
    }
    lastPass = Map.of(changes, result);
    return Optional.empty();
  }

  /**
   * The release that a set of changes makes, unless new usage has since come to speak against it.
   */
  @Override
  public Plan.Candidate candidate(Set<Change> accepted) throws IOException {
    if (!(Optional.ofNullable(lastPass.get(accepted)).orElseGet(() -> vet(accepted))
        instanceof Passed passed)) {
      throw new IOException("Clients' usage changed while the changes were being checked.");
    }
    Router router = passed.settings().router();
    Installation installation = tools.installation();
    var manifest =
        new ReleaseManifest(
            passed.ingredients().stream().map(Ingredient::member).toList(),
            passed.settings(),
            requireNonNullElse(router.image(), installation.routerImage()),
            installation.tandemImage());
    Release release =
        Release.of(
            graph,
            manifest,
            passed.ingredients().stream()
                .collect(toMap(ingredient -> ingredient.member().name(), Ingredient::sdl)),
            RouterConfig.of(router, passed.ingredients()),
            passed.composed().supergraphSdl(),
            passed.composed().apiSdl());
    List<Change> changes = proposal.pending().stream().filter(accepted::contains).toList();
    return new Plan.Candidate(release, changes, Steps.of(changes, proposal), passed.warnings());
  }

  private Result vet(Set<Change> changes) {
    boolean newSettings =
        base == null || changes.stream().anyMatch(change -> change.subgraph() == null);
    RouterSettings settings =
        newSettings ? proposal.settings() : requireNonNull(base).manifest().settings();
    List<Ingredient> ingredients = ingredients(changes);
    Optional<Objection> early =
        (newSettings
                ? RouterSupport.problemWithConfig(settings.router())
                    .map(problem -> new Objection(Standing.UNSUPPORTED, problem))
                : Optional.<Objection>empty())
            .or(() -> base == null ? Optional.empty() : Steps.objectionTo(changes, proposal, base))
            .or(
                () ->
                    ingredients.isEmpty()
                        ? Optional.of(
                            new Objection(
                                Standing.COMPOSITION_FAILED,
                                "A supergraph needs at least one subgraph. To stop serving, delete the Supergraph."))
                        : Optional.empty());
    if (early.isPresent()) {
      return new Refused(early.get());
    }
    Composition composition = compose(ingredients, settings);
    if (composition instanceof Composition.Failed failed) {
      return new Refused(CompositionErrors.objection(failed.errors()));
    }
    var composed = (Composition.Composed) composition;
    Optional<String> unsupported =
        RouterSupport.problemWithSupergraph(settings.router(), composed.supergraphSdl());
    if (unsupported.isPresent()) {
      return new Refused(new Objection(Standing.UNSUPPORTED, unsupported.get()));
    }
    if (base == null) {
      return new Passed(ingredients, settings, composed, List.of());
    }
    UsageGate.Result check =
        tools
            .gate()
            .check(
                graph,
                base.apiSdl(),
                composed.apiSdl(),
                acceptedChanges(changes),
                tools.clock().instant());
    return check.passed()
        ? new Passed(ingredients, settings, composed, check.warnings())
        : new Refused(new Objection(Standing.CHECK_FAILED, check.message()));
  }

  private List<Ingredient> ingredients(Set<Change> changes) {
    var ingredients = new TreeMap<>(released);
    for (Change change : changes) {
      if (change.subgraph() != null) {
        ingredients.compute(change.subgraph(), (name, before) -> proposed.get(name));
      }
    }
    return List.copyOf(ingredients.values());
  }

  private Composition compose(List<Ingredient> ingredients, RouterSettings settings) {
    List<Diagnostic> invalid =
        ingredients.stream().flatMap(ingredient -> ingredient.errors().stream()).toList();
    if (!invalid.isEmpty()) {
      return new Composition.Failed(invalid);
    }
    var tags = settings.contract();
    Contract contract =
        tags == null
            ? Contract.NONE
            : new Contract(Set.copyOf(tags.includeTags()), Set.copyOf(tags.excludeTags()));
    List<SubgraphSource> sources = ingredients.stream().map(Ingredient::source).toList();
    return tools
        .allowance()
        .<Composition>run(
            () -> tools.composer().compose(sources, contract),
            Collections.max(sources, comparing(source -> source.sdl().length())),
            Composition.Failed::new);
  }

  /** An author can accept only what their own schema defines, before or after their change. */
  private Set<String> acceptedChanges(Set<Change> changes) {
    var accepted = new TreeSet<>(proposal.checks().acceptedChanges());
    for (Change change : changes) {
      Wish wish = proposal.wishes().get(change.subgraph());
      if (wish != null && !wish.acceptedChanges().isEmpty()) {
        Stream.of(released, proposed)
            .map(side -> side.get(wish.name()))
            .filter(Objects::nonNull)
            .forEach(ingredient -> accepted.addAll(ingredient.defines(wish.acceptedChanges())));
      }
    }
    return accepted;
  }
}
