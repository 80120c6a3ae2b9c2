package dev.tandemgraph.operator.candidate;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.federation.checks.verdict.OwnChanges;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.connectors.Connectors;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * One revision of one subgraph, ready for the composer.
 *
 * @param sdl as its author wrote it
 * @param source with any connectors turned into an ordinary subgraph
 * @param clientHeaders those that its connectors read
 * @param errors what is wrong with its connectors
 */
record PreparedSubgraph(
    Member member,
    String sdl,
    SubgraphSource source,
    Set<String> clientHeaders,
    List<Diagnostic> errors) {

  static PreparedSubgraph of(Member member, String sdl, CompositionLimits limits) {
    var source = new SubgraphSource(member.name(), member.url(), sdl, member.name());
    Connectors.Result prepared =
        limits.run(() -> Connectors.prepare(source), source, Connectors.Invalid::new);
    return prepared instanceof Connectors.Ready ready
        ? new PreparedSubgraph(member, sdl, ready.subgraph(), ready.clientHeaders(), List.of())
        : new PreparedSubgraph(
            member, sdl, source, Set.of(), ((Connectors.Invalid) prepared).errors());
  }

  static PreparedSubgraph of(
      DesiredSubgraph subgraph, Addresses addresses, ClusterView view, CompositionLimits limits)
      throws IOException {
    return of(
        subgraph.name(),
        subgraph.resource(),
        requireNonNull(subgraph.revision()),
        addresses,
        view,
        limits);
  }

  static PreparedSubgraph of(
      String name,
      Key resource,
      String id,
      Addresses addresses,
      ClusterView view,
      CompositionLimits limits)
      throws IOException {
    Revision.Stored stored = view.revision(resource, id).orElse(null);
    Bundle schema =
        view.bundle(resource.sibling(Revision.schemaName(resource.name(), id))).orElse(null);
    if (stored == null || schema == null) {
      throw new IOException(
          "The ConfigMaps of revision %s of %s are missing.".formatted(id, resource));
    }
    return of(
        new Member(name, resource.namespace(), resource.name(), id, addresses.of(stored)),
        schema.read(Revision.SCHEMA_FILE),
        limits);
  }

  /**
   * Those of the coordinates, such as Review, Review.body or Query.reviews@first, whose type and
   * field this schema has.
   */
  List<String> defines(List<String> coordinates) {
    return OwnChanges.among(coordinates, source.sdl());
  }
}
