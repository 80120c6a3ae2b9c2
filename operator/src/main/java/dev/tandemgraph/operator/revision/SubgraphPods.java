package dev.tandemgraph.operator.revision;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.workload.PodDefaults;
import dev.tandemgraph.operator.workload.PodDefaults.Program;
import dev.tandemgraph.operator.workload.PodParts;
import dev.tandemgraph.operator.workload.PodPatch;
import dev.tandemgraph.operator.workload.PodRules;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.ProbeBuilder;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeProjection;
import io.fabric8.kubernetes.api.model.VolumeProjectionBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pod template of a revision. */
public final class SubgraphPods {
  public static final String COMPONENT = "subgraph";

  private static final int CONNECTOR_PORT = 4000;
  private static final long CONNECTOR_GRACE_SECONDS = 45;
  private static final String CONNECTOR_FILES = "/etc/tandem/connectors";

  private SubgraphPods() {}

  public static int port(Revision revision) {
    return revision.pods() == null ? CONNECTOR_PORT : revision.pods().port();
  }

  /** With the images and defaults of the installed version. */
  public static PodTemplateSpec template(Revision.Stored stored, Installation installation) {
    return template(
        stored, installation, installation.tandemImage(), PodOrigin.latest(Map.of(), Map.of()));
  }

  /** {@code connectorImage} is the one that the revision was first run with. */
  static PodTemplateSpec template(
      Revision.Stored stored, Installation installation, String connectorImage, PodOrigin origin) {
    Revision.Pods pods = stored.revision().pods();
    if (pods != null) {
      return new PodTemplateSpecBuilder(ConfigMapUse.ofCopies(withSafeDefaults(pods), stored))
          .editOrNewMetadata()
          .addToLabels(origin.labels())
          .endMetadata()
          .build();
    }
    return new PodPatch(requireNonNull(stored.revision().connectors()).podTemplate())
        .over(
            connector(
                stored,
                connectorImage,
                installation.imagePullPolicy(),
                installation.connectorAllowedHosts(),
                PodDefaults.of(origin.defaults())));
  }

  /** Why a connector's podTemplate would break its pods. */
  public static Optional<String> problem(Revision.Stored stored) {
    Revision.ConnectorPods connectors = stored.revision().connectors();
    if (connectors == null || connectors.podTemplate() == null) {
      return Optional.empty();
    }
    // The id depends on the patch, so no patch can repeat this image or list of allowed hosts.
    PodTemplateSpec generated =
        connector(stored, stored.id(), null, List.of(stored.id()), PodDefaults.LATEST);
    return new PodPatch(connectors.podTemplate())
        .problem("spec.connectors.podTemplate", new PodRules(generated, List.of(), Set.of()));
  }

  /**
   * Without a probe a pod is ready before it listens, and without a delay it stops while it still
   * gets requests.
   */
  private static PodTemplateSpec withSafeDefaults(Revision.Pods pods) {
    PodTemplateSpec template = new PodTemplateSpecBuilder(pods.template()).build();
    PodParts.dropTandemsLabels(template);
    List<Container> containers = template.getSpec().getContainers();
    Container server =
        containers.stream()
            .filter(
                container ->
                    container.getPorts().stream()
                        .anyMatch(port -> Objects.equals(port.getContainerPort(), pods.port())))
            .findFirst()
            .orElse(containers.get(0));
    if (server.getReadinessProbe() == null) {
      server.setReadinessProbe(
          new ProbeBuilder()
              .withNewTcpSocket()
              .withNewPort(pods.port())
              .endTcpSocket()
              .withPeriodSeconds(2)
              .withTimeoutSeconds(2)
              .build());
    }
    Long grace = template.getSpec().getTerminationGracePeriodSeconds();
    if ((server.getLifecycle() == null || server.getLifecycle().getPreStop() == null)
        && (grace == null || grace > PodParts.ENDPOINT_PROPAGATION_SECONDS)) {
      server.setLifecycle(PodParts.withPreStopDelay(server.getLifecycle()));
    }
    return template;
  }

  private static PodTemplateSpec connector(
      Revision.Stored stored,
      String image,
      @Nullable String pullPolicy,
      List<String> allowedHosts,
      PodDefaults defaults) {
    Revision.ConnectorPods connectors = requireNonNull(stored.revision().connectors());
    ContainerBuilder container =
        PodParts.container(
                "connectors", image, defaults.resources(Program.CONNECTORS, connectors.resources()))
            .withImagePullPolicy(pullPolicy)
            .withArgs(
                "connectors",
                "serve",
                CONNECTOR_FILES + "/" + Revision.SCHEMA_FILE + ".gz",
                "--name=" + connectors.subgraph(),
                "--host=0.0.0.0",
                "--port=" + CONNECTOR_PORT,
                "--config=" + CONNECTOR_FILES + "/" + Revision.CONFIG_FILE + ".gz")
            .withPorts(PodParts.port("http", CONNECTOR_PORT))
            .withReadinessProbe(PodParts.httpProbe(CONNECTOR_PORT, "/healthz", 2, 10))
            .withLifecycle(PodParts.withPreStopDelay(null))
            .addToVolumeMounts(PodParts.mount("connectors", CONNECTOR_FILES));
    allowedHosts.forEach(host -> container.addToArgs("--allow-host=" + host));
    for (var secret : connectors.secrets()) {
      String variable = "CONNECTOR_SECRET_" + secret.name();
      container
          .addToArgs("--config-from-env=" + secret.name() + "=" + variable)
          .addNewEnv()
          .withName(variable)
          .withNewValueFrom()
          .withNewSecretKeyRef()
          .withName(secret.secretKeyRef().name())
          .withKey(secret.secretKeyRef().key())
          .endSecretKeyRef()
          .endValueFrom()
          .endEnv();
    }
    Volume files =
        new VolumeBuilder()
            .withName("connectors")
            .withNewProjected()
            .withSources(
                file(
                    Revision.schemaName(stored.revision().resource(), stored.id()),
                    Revision.SCHEMA_FILE),
                file(stored.name(), Revision.CONFIG_FILE))
            .endProjected()
            .build();
    return new PodTemplateSpecBuilder()
        .withNewMetadata()
        .withLabels(stored.labels(COMPONENT))
        .withAnnotations(defaults.annotations())
        .endMetadata()
        .withSpec(
            PodParts.pod(stored.labels(COMPONENT), defaults.user(true))
                .withTerminationGracePeriodSeconds(CONNECTOR_GRACE_SECONDS)
                .withContainers(container.build())
                .addToVolumes(files)
                .build())
        .build();
  }

  private static VolumeProjection file(String bundle, String file) {
    return new VolumeProjectionBuilder()
        .withNewConfigMap()
        .withName(bundle)
        .addNewItem()
        .withKey(file + ".gz.000")
        .withPath(file + ".gz")
        .endItem()
        .endConfigMap()
        .build();
  }
}
