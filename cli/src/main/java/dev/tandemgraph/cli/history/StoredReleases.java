package dev.tandemgraph.cli.history;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.cli.cluster.Subgraphs;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pinned releases of one Supergraph, each read once. */
public final class StoredReleases {
  private final KubernetesClient client;
  private final Supergraph supergraph;
  private final KnownRevisions known;
  private final Map<String, Optional<Release>> releases = new HashMap<>();
  private final Map<String, Schema> schemas = new HashMap<>();
  private final Map<ReleaseState.RevisionRef, List<String>> images = new HashMap<>();

  public StoredReleases(KubernetesClient client, Supergraph supergraph) {
    this(client, supergraph, Subgraphs.revisionsIn(client, supergraph));
  }

  public StoredReleases(KubernetesClient client, Supergraph supergraph, KnownRevisions known) {
    this.client = client;
    this.supergraph = supergraph;
    this.known = known;
  }

  KnownRevisions known() {
    return known;
  }

  boolean has(String id) {
    return find(id).isPresent();
  }

  public Release get(String id) {
    return find(id)
        .orElseThrow(() -> new CommandException("the cluster does not keep release " + id));
  }

  /** The release that a user means by an id, a date or a time. */
  String resolve(String when) {
    if (when.matches("[0-9a-z]+")) {
      return get(when).id();
    }
    var time = time(when);
    List<LiveRelease> lives = supergraph.getStatus().history();
    return lives.stream()
        // Times are shown in whole seconds, and one that is shown must find its release.
        .filter(live -> !live.since().truncatedTo(ChronoUnit.SECONDS).isAfter(time))
        .reduce((earlier, later) -> later)
        .map(LiveRelease::release)
        .orElseThrow(
            () ->
                new CommandException(
                    lives.isEmpty()
                        ? "no release has been live yet"
                        : "the history begins at %s; spec.rollout.historyLimit says how many releases are kept"
                            .formatted(History.seconds(lives.get(0).since()))));
  }

  public Difference difference(String from, String to) {
    var changes = changes(from, to);
    return new Difference(1, from, to, versions(from, to), changes);
  }

  List<SchemaChange> changes(String from, String to) {
    return SchemaChange.between(schema(from), schema(to));
  }

  List<History.Version> versions(@Nullable String before, String id) {
    List<ReleaseManifest.Member> earlier = before == null ? List.of() : members(before);
    return members(id).stream()
        .map(
            member ->
                new History.Version(
                    member.name(),
                    member.revision(),
                    !earlier.isEmpty() && !earlier.contains(member),
                    known
                        .find(member.revision())
                        .map(RevisionSummary::images)
                        .orElseGet(() -> images.computeIfAbsent(member.ref(), this::imagesOf)),
                    known.find(member.revision()).map(RevisionSummary::changeCause).orElse(null),
                    known.find(member.revision()).map(RevisionSummary::link).orElse(null),
                    earlier.stream()
                        .filter(old -> old.name().equals(member.name()))
                        .flatMap(
                            old ->
                                known.changedConfigMaps(old.revision(), member.revision()).stream())
                        .toList()))
        .toList();
  }

  private List<ReleaseManifest.Member> members(String id) {
    return find(id).map(release -> release.manifest().subgraphs()).orElse(List.of());
  }

  private List<String> imagesOf(ReleaseState.RevisionRef revision) {
    var name = Revision.name(revision.name(), revision.revision());
    return Supergraphs.ifAllowed(
            client.configMaps().inNamespace(revision.namespace()).withName(name))
        .flatMap(Revision::read)
        .map(stored -> stored.revision().pods())
        .map(
            pods ->
                pods.template().getSpec().getContainers().stream()
                    .map(Container::getImage)
                    .toList())
        .orElse(List.of());
  }

  private Schema schema(String id) {
    return schemas.computeIfAbsent(
        id, unused -> SdlParser.parse(get(id).apiSdl(), "release " + id));
  }

  private Optional<Release> find(String id) {
    return releases.computeIfAbsent(id, unused -> Supergraphs.release(client, supergraph, id));
  }

  private static Instant time(String text) {
    try {
      return text.contains("T")
          ? OffsetDateTime.parse(text).toInstant()
          : LocalDate.parse(text).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw new CommandException(
          "\"%s\" is not a release, a date such as 2026-03-31, or a time such as 2026-03-31T14:00Z"
              .formatted(text),
          e);
    }
  }
}
