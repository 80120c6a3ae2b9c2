package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Decision} knows of builds, here and in other Supergraphs.
 *
 * @param byRevision the builds that are known
 * @param pastReleases the members of the releases in the history, while the status lists no builds,
 *     as after an upgrade
 */
public record BuildFacts(
    Map<String, Build> byRevision,
    Map<String, List<Member>> pastReleases,
    OtherGraphs.Named others) {}
