package dev.tandemgraph.api.stored;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.SupergraphSpec;
import dev.tandemgraph.api.supergraph.Traffic;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a release is made of.
 *
 * @param routerImage the image as resolved when the release was made, so that upgrading the
 *     operator restarts no router
 * @param tandemImage likewise, the image that unpacks the release for other engines
 * @param frontImage likewise, the image of the front, if that has a container of its own
 * @param podDefaults the version of the defaults that its routers' pods get; absent for the first
 */
public record ReleaseManifest(
    List<Member> subgraphs,
    RouterSettings settings,
    String routerImage,
    String tandemImage,
    @Nullable String frontImage,
    @Nullable Integer podDefaults) {

  public ReleaseManifest(
      List<Member> subgraphs, RouterSettings settings, String routerImage, String tandemImage) {
    this(subgraphs, settings, routerImage, tandemImage, null, null);
  }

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
    /**
     * Here {@code front} is true if the front has a container of its own, and otherwise absent. So
     * specs that mean the same pods have one revision, whatever their provider.
     */
    public static RouterSettings of(SupergraphSpec spec) {
      Router router = spec.router();
      boolean frontContainer =
          !router.bundled()
              && (Boolean.TRUE.equals(router.front())
                  || spec.rollout().traffic().provider() == Traffic.Provider.ROUTER);
      return new RouterSettings(router.withoutScale(frontContainer ? true : null), spec.contract());
    }

    public boolean hasFrontContainer() {
      return Boolean.TRUE.equals(router.front());
    }

    /** The bundled router has the front in its own process. */
    public boolean hasFront() {
      return router.bundled() || hasFrontContainer();
    }

    public String revision() {
      return Digests.of(Json.write(this));
    }
  }

  /** The same routers, in front of other revisions. */
  public ReleaseManifest with(List<Member> members) {
    return new ReleaseManifest(
        members, settings, routerImage, tandemImage, frontImage, podDefaults);
  }

  /** The same images, with other settings. */
  public ReleaseManifest with(RouterSettings other) {
    return new ReleaseManifest(subgraphs, other, routerImage, tandemImage, frontImage, podDefaults);
  }

  public ReleaseManifest withPodDefaults(@Nullable Integer version) {
    return new ReleaseManifest(subgraphs, settings, routerImage, tandemImage, frontImage, version);
  }

  /** The image in the routers' pods that came with Tandem, and so changes with an upgrade. */
  public String installedImage() {
    if (frontImage != null) {
      return frontImage;
    }
    if (!settings.router().bundled()) {
      return tandemImage;
    }
    return settings.router().image() == null ? routerImage : "";
  }

  /** Whether this release already is what the change leads to. */
  public boolean has(Change change) {
    if (change.subgraph() == null) {
      return (change.routerImage() ? installedImage() : settings.revision()).equals(change.to());
    }
    return subgraphs.stream()
        .filter(member -> member.name().equals(change.subgraph()))
        .findFirst()
        .map(Member::revision)
        .equals(Optional.ofNullable(change.to()));
  }
}
