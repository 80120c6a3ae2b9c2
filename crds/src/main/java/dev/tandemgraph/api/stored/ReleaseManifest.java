package dev.tandemgraph.api.stored;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.SupergraphSpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a release is made of.
 *
 * @param routerImage the image as resolved when the release was made, so that upgrading the
 *     operator restarts no router
 * @param tandemImage likewise, the image that unpacks the release for other engines
 */
public record ReleaseManifest(
    List<Member> subgraphs, RouterSettings settings, String routerImage, String tandemImage) {

  /**
   * One revision of one subgraph.
   *
   * @param name its name in the supergraph
   * @param resource the name of its Subgraph
   */
  public record Member(
      String name, String namespace, String resource, String revision, String url) {
    /** Whether its address is that of the revision's own Service. */
    public boolean runsPods() {
      return url.startsWith(Revision.serviceUrl(namespace, resource, revision));
    }

    public ReleaseState.RevisionRef ref() {
      return new ReleaseState.RevisionRef(namespace, resource, revision);
    }
  }

  /** The part of a Supergraph's spec whose change is a release. */
  public record RouterSettings(Router router, SupergraphSpec.@Nullable TagFilter contract) {
    public static RouterSettings of(SupergraphSpec spec) {
      return new RouterSettings(spec.router().withoutScale(), spec.contract());
    }

    public String revision() {
      return Digests.of(Json.write(this));
    }
  }

  /** Whether this release already is what the change leads to. */
  public boolean has(Change change) {
    if (change.subgraph() == null) {
      return settings.revision().equals(change.to());
    }
    return subgraphs.stream()
        .filter(member -> member.name().equals(change.subgraph()))
        .findFirst()
        .map(Member::revision)
        .equals(Optional.ofNullable(change.to()));
  }
}
