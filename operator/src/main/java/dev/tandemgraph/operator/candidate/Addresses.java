package dev.tandemgraph.operator.candidate;

import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.outbound.ServiceNames;
import java.util.List;

/**
 * Where a release's routers call each revision.
 *
 * @param namespace the routers'
 * @param released the members of a release that exists. A short name that one has as written may
 *     mean something in the routers' namespace, so it stays.
 */
record Addresses(String namespace, List<Member> released) {
  String of(Revision.Stored stored) {
    Revision revision = stored.revision();
    boolean asWritten =
        revision.namespace().equals(namespace)
            || released.stream()
                .anyMatch(
                    member ->
                        member.namespace().equals(revision.namespace())
                            && member.resource().equals(revision.resource())
                            && member.url().equals(stored.url()));
    return asWritten ? stored.url() : ServiceNames.qualify(stored.url(), revision.namespace());
  }
}
