package dev.tandemgraph.operator.candidate;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.workload.PodDefaults;
import java.util.List;
import java.util.Optional;

/** The images that came with this operator. A release keeps those that it was made with. */
public record InstalledImages(String router, String tandem) {

  public static InstalledImages of(Installation installation) {
    return new InstalledImages(installation.routerImage(), installation.tandemImage());
  }

  ReleaseManifest manifest(List<ReleaseManifest.Member> members, RouterSettings settings) {
    return new ReleaseManifest(
        members,
        settings,
        requireNonNullElse(settings.router().image(), router),
        tandem,
        settings.hasFrontContainer() ? router : null,
        PodDefaults.LATEST.version());
  }

  /** The change that would give a release's routers these images, unless they have them. */
  public Optional<GraphChange> changeFrom(ReleaseManifest base) {
    String installed = manifest(List.of(), base.settings()).installedImage();
    return installed.equals(base.installedImage())
        ? Optional.empty()
        : Optional.of(new GraphChange.RouterImage(base.installedImage(), installed));
  }

  boolean has(String image) {
    return image.equals(router) || image.equals(tandem);
  }
}
