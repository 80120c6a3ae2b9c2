package dev.tandemgraph.operator.fleet;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.workload.PodParts;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeProjectionBuilder;
import org.jspecify.annotations.Nullable;

/** The pod template of a fleet. */
public final class RouterPods {
  static final String RELEASE_DIR = "/etc/tandem/release";

  private static final String PACKED_DIR = "/etc/tandem/packed";

  /** Longer than leaving the Service, the request timeout and a last reading of usage together. */
  private static final long GRACE_SECONDS = 60;

  private static final int STARTUP_TIMEOUT_SECONDS = 600;

  private RouterPods() {}

  public static String trafficConfigMap(Supergraph graph) {
    return Names.child(graph.getMetadata().getName(), "traffic");
  }

  public static PodTemplateSpec template(
      Supergraph graph, Release release, @Nullable String pullPolicy) {
    var fleet = new Fleet(graph, release);
    Router router = release.manifest().settings().router();
    PodSpecBuilder pod =
        PodParts.pod(fleet.labels())
            .withTerminationGracePeriodSeconds(GRACE_SECONDS)
            // By default a lost DNS packet is sent again after 5 seconds, too late for its request.
            .withNewDnsConfig()
            .addNewOption("timeout", "1")
            .addNewOption("attempts", "5")
            .endDnsConfig()
            .withNodeSelector(router.nodeSelector())
            .withTolerations(router.tolerations())
            .withImagePullSecrets(
                router.imagePullSecrets().stream()
                    .map(secret -> new LocalObjectReference(secret.name()))
                    .toList())
            .addToVolumes(packedRelease(release));
    ContainerBuilder container =
        PodParts.container("router", release.manifest().routerImage(), router.resources())
            .withImagePullPolicy(pullPolicy)
            .withEnv(router.env());

    Fleet.engineOf(router)
        .ifPresentOrElse(
            engine -> other(release, engine, pod, container, pullPolicy),
            () -> bundled(fleet, router, pod, container));
    for (NameRef secret : router.secrets().stream().distinct().toList()) {
      String volume = "secret-" + Digests.of(secret.name());
      pod.addNewVolume()
          .withName(volume)
          .withNewSecret()
          .withSecretName(secret.name())
          .endSecret()
          .endVolume();
      container.addToVolumeMounts(PodParts.mount(volume, "/etc/tandem/secrets/" + secret.name()));
    }
    return new PodTemplateSpecBuilder()
        .withNewMetadata()
        .withAnnotations(router.podAnnotations())
        .endMetadata()
        .withSpec(pod.withContainers(container.build()).build())
        .build();
  }

  private static void bundled(
      Fleet fleet, Router router, PodSpecBuilder pod, ContainerBuilder container) {
    container
        .addNewEnv()
        .withName("TANDEM_RELEASE")
        .withValue(fleet.id())
        .endEnv()
        .addNewEnv()
        .withName("POD_IP")
        .withNewValueFrom()
        .withNewFieldRef("v1", "status.podIP")
        .endValueFrom()
        .endEnv()
        .withPorts(
            PodParts.port(Fleet.CLIENT_PORT_NAME, Fleet.CLIENT_PORT),
            PodParts.port("peer", Fleet.PEER_PORT),
            PodParts.port(Fleet.ADMIN_PORT_NAME, Fleet.ADMIN_PORT))
        .withStartupProbe(
            PodParts.httpProbe(Fleet.ADMIN_PORT, "/readyz", 1, STARTUP_TIMEOUT_SECONDS))
        .withReadinessProbe(PodParts.httpProbe(Fleet.ADMIN_PORT, "/readyz", 3, 9))
        .withLivenessProbe(PodParts.httpProbe(Fleet.ADMIN_PORT, "/healthz", 10, 60))
        .addToVolumeMounts(PodParts.mount("packed", RELEASE_DIR));
    mountConfigMap(
        pod, container, "traffic", trafficConfigMap(fleet.graph()), "/etc/tandem/traffic");
    router.persistedQueries().stream()
        .distinct()
        .forEach(
            manifests ->
                mountConfigMap(
                    pod,
                    container,
                    "manifests-" + Digests.of(manifests.name()),
                    manifests.name(),
                    "/etc/tandem/manifests/" + manifests.name()));
  }

  /** Other routers read plain files, so an init container unpacks the release for them. */
  private static void other(
      Release release,
      CustomEngine engine,
      PodSpecBuilder pod,
      ContainerBuilder container,
      @Nullable String pullPolicy) {
    pod.addToVolumes(PodParts.emptyDir("release"))
        .withInitContainers(
            PodParts.container("unpack", release.manifest().tandemImage(), null)
                .withImagePullPolicy(pullPolicy)
                .withArgs("unpack", PACKED_DIR, RELEASE_DIR)
                .addToVolumeMounts(
                    PodParts.mount("packed", PACKED_DIR), PodParts.mount("release", RELEASE_DIR))
                .build());
    container
        .withArgs(engine.args())
        .withPorts(PodParts.port(Fleet.CLIENT_PORT_NAME, engine.port()))
        .withReadinessProbe(
            PodParts.httpProbe(engine.health().port(), engine.health().path(), 2, 10))
        .withLifecycle(PodParts.withPreStopDelay(null))
        .addToVolumeMounts(PodParts.mount("release", RELEASE_DIR));
  }

  private static Volume packedRelease(Release release) {
    return new VolumeBuilder()
        .withName("packed")
        .withNewProjected()
        .withSources(
            release.configMaps().stream()
                .map(
                    configMap ->
                        new VolumeProjectionBuilder()
                            .withNewConfigMap()
                            .withName(configMap.getMetadata().getName())
                            .endConfigMap()
                            .build())
                .toList())
        .endProjected()
        .build();
  }

  private static void mountConfigMap(
      PodSpecBuilder pod,
      ContainerBuilder container,
      String volume,
      String configMap,
      String path) {
    pod.addNewVolume()
        .withName(volume)
        .withNewConfigMap()
        .withName(configMap)
        .endConfigMap()
        .endVolume();
    container.addToVolumeMounts(PodParts.mount(volume, path));
  }
}
