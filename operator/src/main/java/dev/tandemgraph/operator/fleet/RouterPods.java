package dev.tandemgraph.operator.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.workload.PodDefaults;
import dev.tandemgraph.operator.workload.PodDefaults.Program;
import dev.tandemgraph.operator.workload.PodParts;
import dev.tandemgraph.operator.workload.PodPatch;
import dev.tandemgraph.operator.workload.PodRules;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeProjectionBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pod template of a fleet. */
public final class RouterPods {
  private static final String RELEASE_DIR = "/etc/tandem/release";
  static final String SUPERGRAPH_PATH = RELEASE_DIR + "/" + Release.SUPERGRAPH_FILE;
  static final String CONFIG_PATH = RELEASE_DIR + "/" + Release.CONFIG_FILE;

  private static final String PACKED_DIR = "/etc/tandem/packed";

  /** Longer than leaving the Service, the request timeout and a last reading of usage together. */
  private static final long GRACE_SECONDS = 60;

  /** The most that a router accepts. */
  private static final long MAX_STOP_SECONDS = 86_400;

  private static final int STARTUP_TIMEOUT_SECONDS = 600;

  private static final String ROUTER_CONTAINER = "router";

  /** Stands for the names and images of a release that has not been made yet. */
  private static final String UNKNOWN = "(unknown)";

  /** All that a pod needs to know of its release. */
  private record ReleaseParts(
      String id,
      ReleaseManifest manifest,
      Map<String, String> labels,
      List<String> configMaps,
      String trafficConfigMap) {
    PodDefaults defaults() {
      return PodDefaults.of(manifest.podDefaults());
    }

    ResourceRequirements besideEngine(Program program) {
      return defaults().resourcesBeside(program, manifest.settings().router().resources());
    }
  }

  private RouterPods() {}

  public static String trafficConfigMap(Supergraph graph) {
    return Names.child(graph.getMetadata().getName(), "traffic");
  }

  public static PodTemplateSpec template(
      Supergraph graph, Release release, @Nullable String pullPolicy) {
    var parts =
        new ReleaseParts(
            release.id(),
            release.manifest(),
            new Fleet(graph, release).labels(),
            release.configMaps().stream().map(part -> part.getMetadata().getName()).toList(),
            trafficConfigMap(graph));
    return new PodPatch(release.manifest().settings().router().podTemplate())
        .over(generated(parts, pullPolicy));
  }

  /** Why the podTemplate would break any release that has these settings. */
  public static Optional<String> problem(RouterSettings settings) {
    Router router = settings.router();
    if (router.podTemplate() == null) {
      return Optional.empty();
    }
    var parts =
        new ReleaseParts(
            UNKNOWN,
            new ReleaseManifest(
                List.of(),
                settings,
                requireNonNullElse(router.image(), UNKNOWN),
                UNKNOWN,
                UNKNOWN,
                PodDefaults.LATEST.version()),
            Labels.ofRelease(UNKNOWN, UNKNOWN, Fleet.COMPONENT),
            List.of(UNKNOWN),
            UNKNOWN);
    return new PodPatch(router.podTemplate())
        .problem(
            "spec.router.podTemplate",
            new PodRules(
                generated(parts, null),
                router.env(),
                router.bundled() ? Set.of() : Set.of(ROUTER_CONTAINER)));
  }

  private static PodTemplateSpec generated(ReleaseParts release, @Nullable String pullPolicy) {
    Router router = release.manifest().settings().router();
    PodDefaults defaults = release.defaults();
    PodSpecBuilder pod =
        PodParts.pod(release.labels(), defaults.user(router.image() == null))
            .withTerminationGracePeriodSeconds(GRACE_SECONDS + stopSeconds(router).orElse(0L))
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
        PodParts.container(
                ROUTER_CONTAINER,
                release.manifest().routerImage(),
                defaults.resources(Program.ROUTER, router.resources()))
            .withImagePullPolicy(pullPolicy)
            .withEnv(router.env());

    boolean frontContainer = release.manifest().settings().hasFrontContainer();
    if (router.bundled()) {
      makeFront(
          release, router, FrontPorts.BUNDLED, new IntOrString(Fleet.ADMIN_PORT), pod, container);
    } else {
      unpack(release, pod, container, pullPolicy);
      if (!frontContainer) {
        exposeEngine(router, container);
      }
    }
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
    if (frontContainer) {
      FrontedEngine engine = FrontedEngine.of(router);
      pod.addToInitContainers(sidecar(engine, container));
      container = frontContainer(release, engine, pod).withImagePullPolicy(pullPolicy);
    }
    return new PodTemplateSpecBuilder()
        .withNewMetadata()
        .withLabels(release.labels())
        .addToAnnotations(defaults.annotations())
        .addToAnnotations(router.podAnnotations())
        .endMetadata()
        .withSpec(pod.withContainers(container.build()).build())
        .build();
  }

  /**
   * The kubelet starts a sidecar before the front, and stops it only once the front has drained. It
   * needs no probe, since the front is ready only while it is.
   */
  private static Container sidecar(FrontedEngine engine, ContainerBuilder container) {
    container.removeMatchingFromEnv(variable -> engine.env().containsKey(variable.getName()));
    new TreeMap<>(engine.env()).forEach((name, value) -> container.addToEnv(variable(name, value)));
    return container.withArgs(engine.args()).withRestartPolicy("Always").build();
  }

  /** It gets none of the engine's variables, Secrets or files. */
  private static ContainerBuilder frontContainer(
      ReleaseParts release, FrontedEngine engine, PodSpecBuilder pod) {
    Router router = release.manifest().settings().router();
    FrontPorts ports = FrontPorts.beside(router);
    pod.addToVolumes(PodParts.emptyDir("front-tmp"));
    ContainerBuilder front =
        PodParts.container(
                "front",
                requireNonNull(release.manifest().frontImage()),
                release.besideEngine(Program.FRONT))
            .withArgs("front")
            .withVolumeMounts(PodParts.mount("front-tmp", "/tmp"))
            .withEnv(
                variable("TANDEM_PORT", ports.client()),
                variable("TANDEM_PEER_PORT", ports.peer()),
                variable("TANDEM_ADMIN_PORT", ports.admin()),
                variable("TANDEM_ENGINE_URL", engine.url()));
    if (engine.healthUrl() != null) {
      front.addToEnv(variable("TANDEM_ENGINE_HEALTH_URL", engine.healthUrl()));
    }
    makeFront(release, router, ports, new IntOrString(Fleet.ADMIN_PORT_NAME), pod, front);
    return front;
  }

  /** Kubernetes counts in whole seconds, and before 1.33 refuses a sleep of none. */
  private static Optional<Long> stopSeconds(Router router) {
    return Optional.ofNullable(router.stopDelay())
        .map(delay -> Math.max(1, Math.min(delay.plusMillis(999).toSeconds(), MAX_STOP_SECONDS)));
  }

  /** Kubernetes would otherwise expand $(NAME) in the value. */
  private static EnvVar variable(String name, Object value) {
    return new EnvVar(name, value.toString().replace("$", "$$"), null);
  }

  /** Gives a container the ports, probes and files of docs/router-protocol.md. */
  private static void makeFront(
      ReleaseParts release,
      Router router,
      FrontPorts ports,
      IntOrString probed,
      PodSpecBuilder pod,
      ContainerBuilder container) {
    container
        .addNewEnv()
        .withName("TANDEM_RELEASE")
        .withValue(release.id())
        .endEnv()
        .addNewEnv()
        .withName("POD_IP")
        .withNewValueFrom()
        .withNewFieldRef("v1", "status.podIP")
        .endValueFrom()
        .endEnv()
        .withPorts(
            PodParts.port(Fleet.CLIENT_PORT_NAME, ports.client()),
            PodParts.port(Fleet.PEER_PORT_NAME, ports.peer()),
            PodParts.port(Fleet.ADMIN_PORT_NAME, ports.admin()))
        .withStartupProbe(PodParts.httpProbe(probed, "/readyz", 1, STARTUP_TIMEOUT_SECONDS))
        .withReadinessProbe(PodParts.httpProbe(probed, "/readyz", 3, 9))
        .withLivenessProbe(PodParts.httpProbe(probed, "/healthz", 10, 60))
        .addToVolumeMounts(PodParts.mount("packed", RELEASE_DIR));
    stopSeconds(router)
        .ifPresent(seconds -> container.addToEnv(variable("TANDEM_DRAIN_DELAY_SECONDS", seconds)));
    mountConfigMap(pod, container, "traffic", release.trafficConfigMap(), "/etc/tandem/traffic");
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
  private static void unpack(
      ReleaseParts release,
      PodSpecBuilder pod,
      ContainerBuilder container,
      @Nullable String pullPolicy) {
    pod.addToVolumes(PodParts.emptyDir("release"))
        .withInitContainers(
            PodParts.container(
                    "unpack",
                    release.manifest().tandemImage(),
                    release.besideEngine(Program.UNPACK))
                .withImagePullPolicy(pullPolicy)
                .withArgs("unpack", PACKED_DIR, RELEASE_DIR)
                .addToVolumeMounts(
                    PodParts.mount("packed", PACKED_DIR), PodParts.mount("release", RELEASE_DIR))
                .build());
    container.addToVolumeMounts(PodParts.mount("release", RELEASE_DIR));
  }

  private static void exposeEngine(Router router, ContainerBuilder container) {
    CustomEngine engine = Fleet.withoutFront(router);
    long delay = stopSeconds(router).orElse((long) PodParts.ENDPOINT_PROPAGATION_SECONDS);
    container
        .withArgs(engine.args())
        .withPorts(PodParts.port(Fleet.CLIENT_PORT_NAME, engine.port()))
        .withReadinessProbe(
            PodParts.httpProbe(engine.health().port(), engine.health().path(), 2, 10))
        .withLifecycle(PodParts.withPreStopDelay(null, delay));
  }

  private static Volume packedRelease(ReleaseParts release) {
    return new VolumeBuilder()
        .withName("packed")
        .withNewProjected()
        .withSources(
            release.configMaps().stream()
                .map(
                    configMap ->
                        new VolumeProjectionBuilder()
                            .withNewConfigMap()
                            .withName(configMap)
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
