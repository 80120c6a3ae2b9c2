package dev.tandemgraph.operator.workload;

import dev.tandemgraph.api.common.Api;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.ContainerPortBuilder;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.Lifecycle;
import io.fabric8.kubernetes.api.model.LifecycleBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.ProbeBuilder;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Pieces of the pods that Tandem runs from its own images. They pass the restricted Pod Security
 * level.
 */
public final class PodParts {
  /** Time for every node to stop sending a terminating pod new connections. */
  public static final int ENDPOINT_PROPAGATION_SECONDS = 5;

  private static final String SCRATCH = "tmp";

  private PodParts() {}

  public static PodSpecBuilder pod(Map<String, String> labels, @Nullable Long user) {
    return new PodSpecBuilder()
        .withAutomountServiceAccountToken(false)
        .withEnableServiceLinks(false)
        .withNewSecurityContext()
        .withRunAsNonRoot(true)
        .withRunAsUser(user)
        .withNewSeccompProfile()
        .withType("RuntimeDefault")
        .endSeccompProfile()
        .endSecurityContext()
        .addNewTopologySpreadConstraint()
        .withTopologyKey("kubernetes.io/hostname")
        .withMaxSkew(1)
        .withWhenUnsatisfiable("ScheduleAnyway")
        .withNewLabelSelector()
        .withMatchLabels(labels)
        .endLabelSelector()
        .endTopologySpreadConstraint()
        .addToVolumes(emptyDir(SCRATCH));
  }

  public static ContainerBuilder container(
      String name, String image, ResourceRequirements resources) {
    return new ContainerBuilder()
        .withName(name)
        .withImage(image)
        .withResources(resources)
        .withTerminationMessagePolicy("FallbackToLogsOnError")
        .withNewSecurityContext()
        .withAllowPrivilegeEscalation(false)
        .withReadOnlyRootFilesystem(true)
        .withNewCapabilities()
        .withDrop("ALL")
        .endCapabilities()
        .endSecurityContext()
        .addToVolumeMounts(mount(SCRATCH, "/tmp"));
  }

  /** With Tandem's labels, a user's pod could pass for a router. */
  public static void dropTandemsLabels(PodTemplateSpec template) {
    if (template.getMetadata() != null) {
      template
          .getMetadata()
          .getLabels()
          .keySet()
          .removeIf(label -> label.startsWith(Api.GROUP + "/"));
    }
  }

  public static Volume emptyDir(String name) {
    return new VolumeBuilder().withName(name).withNewEmptyDir().endEmptyDir().build();
  }

  public static VolumeMount mount(String volume, String path) {
    return new VolumeMountBuilder().withName(volume).withMountPath(path).build();
  }

  public static ContainerPort port(String name, int port) {
    return new ContainerPortBuilder()
        .withName(name)
        .withContainerPort(port)
        .withProtocol("TCP")
        .build();
  }

  /**
   * Asks often, so that a new pod is used soon, and forgives {@code tolerated} seconds of failures.
   */
  public static Probe httpProbe(int port, String path, int period, int tolerated) {
    return httpProbe(new IntOrString(port), path, period, tolerated);
  }

  public static Probe httpProbe(IntOrString port, String path, int period, int tolerated) {
    return new ProbeBuilder()
        .withNewHttpGet()
        .withPort(port)
        .withPath(path)
        .endHttpGet()
        .withPeriodSeconds(period)
        .withTimeoutSeconds(5)
        .withFailureThreshold(tolerated / period)
        .build();
  }

  /** Keeps a pod serving until it has left its Service. */
  public static Lifecycle withPreStopDelay(@Nullable Lifecycle lifecycle) {
    return withPreStopDelay(lifecycle, ENDPOINT_PROPAGATION_SECONDS);
  }

  public static Lifecycle withPreStopDelay(@Nullable Lifecycle lifecycle, long seconds) {
    return (lifecycle == null ? new LifecycleBuilder() : new LifecycleBuilder(lifecycle))
        .withNewPreStop()
        .withNewSleep(seconds)
        .endPreStop()
        .build();
  }
}
