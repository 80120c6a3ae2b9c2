package dev.tandemgraph.operator.workload;

import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.ResourceRequirementsBuilder;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Tandem's pods get unless a spec says otherwise. Pods keep the version that they started
 * with, so that an upgrade restarts none. Never change what a released version gives.
 */
public record PodDefaults(int version) {
  public static final PodDefaults FIRST = new PodDefaults(1);
  public static final PodDefaults LATEST = new PodDefaults(2);

  private static final long NON_ROOT_USER = 65532;
  private static final Map<String, Quantity> LIMITS =
      Map.of("cpu", new Quantity("1"), "memory", new Quantity("512Mi"));

  /** The kinds of container, with the requests whose measurements are in docs/pods.md. */
  public enum Program {
    ROUTER("100m", "256Mi"),
    FRONT("50m", "192Mi"),
    UNPACK("50m", "96Mi"),
    CONNECTORS("100m", "288Mi");

    private final String cpu;
    private final String memory;

    Program(String cpu, String memory) {
      this.cpu = cpu;
      this.memory = memory;
    }
  }

  /** What was stored with no version has the first. */
  public static PodDefaults of(@Nullable Integer version) {
    return version == null ? FIRST : new PodDefaults(version);
  }

  /** Tandem's images name a numeric user, so they leave the id to a platform that assigns one. */
  public @Nullable Long user(boolean onlyTandemsImages) {
    return onlyTandemsImages && !isFirst() ? null : NON_ROOT_USER;
  }

  /** The cluster autoscaler would otherwise keep a node for the sake of an emptyDir. */
  public Map<String, String> annotations() {
    return isFirst() ? Map.of() : Map.of("cluster-autoscaler.kubernetes.io/safe-to-evict", "true");
  }

  /** Those that the spec declares, or else the program's requests. */
  public ResourceRequirements resources(Program program, @Nullable ResourceRequirements declared) {
    return declared != null
        ? declared
        : new ResourceRequirementsBuilder()
            .addToRequests("cpu", new Quantity(isFirst() ? "50m" : program.cpu))
            .addToRequests("memory", new Quantity(isFirst() ? "128Mi" : program.memory))
            .build();
  }

  /** A quota on limits refuses a pod unless every container has one, so these follow the engine. */
  public ResourceRequirements resourcesBeside(
      Program program, @Nullable ResourceRequirements engine) {
    var resources = new ResourceRequirementsBuilder(resources(program, null));
    if (engine != null && !isFirst()) {
      Stream.of("cpu", "memory")
          .filter(engine.getLimits()::containsKey)
          .forEach(name -> resources.addToLimits(name, LIMITS.get(name)));
    }
    return resources.build();
  }

  private boolean isFirst() {
    return equals(FIRST);
  }
}
