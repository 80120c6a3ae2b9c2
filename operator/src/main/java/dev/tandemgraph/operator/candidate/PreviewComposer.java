package dev.tandemgraph.operator.candidate;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.outbound.ServiceNames;
import dev.tandemgraph.operator.usage.UsageGate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes a Preview's release: the stable one, with some subgraphs taken out and others put in. */
public final class PreviewComposer {
  public sealed interface Result {}

  public record Composed(Release release) implements Result {}

  public record Refused(Rejection rejection) implements Result {}

  private final ReleaseComposer composer;

  public PreviewComposer(
      Kube kube, Installation installation, UsageGate gate, CompositionLimits limits) {
    composer = new ReleaseComposer(kube, installation, gate, limits);
  }

  /**
   * Takes seconds, so it belongs on a background thread.
   *
   * @param owner has the name and the namespace of the preview's router
   * @param graphNamespace that of the stable release's routers
   * @param without the names of the stable release's subgraphs to leave out
   * @param added with their schemas
   */
  public Result compose(
      Supergraph owner,
      String graphNamespace,
      Release stable,
      RouterSettings settings,
      List<String> without,
      Map<Member, String> added) {
    String namespace = owner.getMetadata().getNamespace();
    Map<String, String> schemas = stable.subgraphSchemas();
    var byName = new TreeMap<String, PreparedSubgraph>();
    for (Member member : stable.manifest().subgraphs()) {
      if (!without.contains(member.name())) {
        String sdl = requireNonNull(schemas.get(member.name()));
        byName.put(member.name(), prepare(member, sdl, graphNamespace, namespace));
      }
    }
    added.forEach(
        (member, sdl) ->
            byName.put(member.name(), prepare(member, sdl, member.namespace(), namespace)));
    List<PreparedSubgraph> subgraphs = List.copyOf(byName.values());
    if (subgraphs.isEmpty()) {
      return new Refused(
          new Rejection(Standing.COMPOSITION_FAILED, "A preview needs at least one subgraph."));
    }

    Composition composition = composer.compose(subgraphs, settings);
    if (composition instanceof Composition.Failed failed) {
      return new Refused(CompositionErrors.rejection(failed.errors()));
    }
    var composed = (Composition.Composed) composition;
    List<Member> members = subgraphs.stream().map(PreparedSubgraph::member).toList();
    return RouterSupport.problemWithSupergraph(settings.router(), composed.supergraphSdl())
        .<Result>map(problem -> new Refused(new Rejection(Standing.UNSUPPORTED, problem)))
        .orElseGet(
            () ->
                new Composed(
                    ReleaseComposer.pack(
                        owner,
                        stable.manifest().with(members).with(settings),
                        subgraphs,
                        composed)));
  }

  /** A Service's short name has to keep its meaning for a router in another namespace. */
  private PreparedSubgraph prepare(Member member, String sdl, String meantIn, String calledFrom) {
    String url =
        meantIn.equals(calledFrom) ? member.url() : ServiceNames.qualify(member.url(), meantIn);
    return PreparedSubgraph.of(
        new Member(member.name(), member.namespace(), member.resource(), member.revision(), url),
        sdl,
        composer.limits());
  }
}
