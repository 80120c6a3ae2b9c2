package dev.tandemgraph.operator.preview;

import static java.lang.Boolean.TRUE;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.SecurityContext;
import io.fabric8.kubernetes.api.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps a preview's pods from clients' requests, from the API server, and from their node. */
final class UntrustedPods {
  /** The others reach the node, or storage with the node's or the pod's credentials. */
  private static final Set<String> VOLUME_KEYS =
      Set.of(
          "name",
          "configMap",
          "downwardAPI",
          "emptyDir",
          "ephemeral",
          "image",
          "persistentVolumeClaim",
          "projected",
          "secret");

  private static final Set<String> PROJECTIONS =
      Set.of("clusterTrustBundle", "configMap", "downwardAPI", "secret");

  /** Those that the baseline Pod Security level allows. */
  private static final Set<String> CAPABILITIES =
      Set.of(
          "AUDIT_WRITE",
          "CHOWN",
          "DAC_OVERRIDE",
          "FOWNER",
          "FSETID",
          "KILL",
          "MKNOD",
          "NET_BIND_SERVICE",
          "SETFCAP",
          "SETGID",
          "SETPCAP",
          "SETUID",
          "SYS_CHROOT");

  /**
   * A template that a preview may run.
   *
   * @param dropped the fields that it has lost
   */
  record Confined(PodTemplateSpec template, List<String> dropped) {}

  private UntrustedPods() {}

  /**
   * Takes out what a copy of a Subgraph's template is likely to have, and a preview can do without.
   */
  static Confined confine(PodTemplateSpec original) {
    PodTemplateSpec template = new PodTemplateSpecBuilder(original).build();
    var dropped = new ArrayList<String>();
    var metadata = template.getMetadata();
    // Any Service in the namespace could select the pod by them.
    if (metadata != null
        && !metadata.getLabels().keySet().stream().allMatch(UntrustedPods::isTandems)) {
      dropped.add("metadata.labels");
    }
    template.setMetadata(
        new ObjectMetaBuilder()
            .withAnnotations(metadata == null ? Map.of() : metadata.getAnnotations())
            .build());

    PodSpec pod = template.getSpec();
    // Clouds hand out credentials by the account's name, even without its token.
    if (pod.getServiceAccountName() != null || pod.getServiceAccount() != null) {
      dropped.add("serviceAccountName");
    }
    if (TRUE.equals(pod.getAutomountServiceAccountToken())) {
      dropped.add("automountServiceAccountToken");
    }
    pod.setServiceAccountName(null);
    pod.setServiceAccount(null);
    pod.setAutomountServiceAccountToken(false);
    for (Volume volume : pod.getVolumes()) {
      if (volume.getProjected() != null
          && volume.getProjected().getSources().removeIf(it -> !hasOnly(PROJECTIONS, it))) {
        dropped.add("the credentials in volume " + volume.getName());
      }
    }

    // These could evict a release's pods, or keep them off a node.
    if (pod.getPriorityClassName() != null || pod.getPriority() != null) {
      dropped.add("priorityClassName");
    }
    pod.setPriorityClassName(null);
    pod.setPriority(null);
    pod.setPreemptionPolicy(null);
    if (pod.getAffinity() != null && pod.getAffinity().getPodAntiAffinity() != null) {
      dropped.add("affinity.podAntiAffinity");
      pod.getAffinity().setPodAntiAffinity(null);
    }
    return new Confined(template, dropped);
  }

  /** The ways in which a pod could reach its node, and so the tokens of other pods. */
  static List<String> hostAccess(PodTemplateSpec template) {
    PodSpec pod = template.getSpec();
    var found = new ArrayList<String>();
    note(found, TRUE.equals(pod.getHostNetwork()), "hostNetwork");
    note(found, TRUE.equals(pod.getHostPID()), "hostPID");
    note(found, TRUE.equals(pod.getHostIPC()), "hostIPC");
    note(
        found,
        treeOf(pod).at("/securityContext/windowsOptions/hostProcess").asBoolean(),
        "hostProcess");
    for (Volume volume : pod.getVolumes()) {
      treeOf(volume).properties().stream()
          .map(Map.Entry::getKey)
          .filter(key -> !VOLUME_KEYS.contains(key))
          .forEach(key -> found.add("the %s volume %s".formatted(key, volume.getName())));
    }
    Stream.concat(pod.getInitContainers().stream(), pod.getContainers().stream())
        .forEach(
            container ->
                hostAccess(container)
                    .forEach(way -> found.add(way + " in container " + container.getName())));
    return found;
  }

  private static List<String> hostAccess(Container container) {
    var found = new ArrayList<String>();
    note(
        found,
        container.getPorts().stream()
            .anyMatch(port -> port.getHostPort() != null && port.getHostPort() != 0),
        "hostPort");
    SecurityContext context = container.getSecurityContext();
    if (context != null) {
      note(found, TRUE.equals(context.getPrivileged()), "privileged");
      note(found, "Unmasked".equals(context.getProcMount()), "procMount");
      note(found, treeOf(context).at("/windowsOptions/hostProcess").asBoolean(), "hostProcess");
      Stream.ofNullable(context.getCapabilities())
          .flatMap(capabilities -> capabilities.getAdd().stream())
          .filter(capability -> !CAPABILITIES.contains(capability))
          .forEach(capability -> found.add("the capability " + capability));
    }
    return found;
  }

  private static boolean isTandems(String label) {
    return label.equals(Labels.MANAGED_BY) || label.startsWith(Api.GROUP + "/");
  }

  private static void note(List<String> found, boolean holds, String way) {
    if (holds) {
      found.add(way);
    }
  }

  private static boolean hasOnly(Set<String> keys, Object value) {
    return treeOf(value).properties().stream().allMatch(entry -> keys.contains(entry.getKey()));
  }

  private static JsonNode treeOf(Object value) {
    return Json.read(Json.write(value), JsonNode.class);
  }
}
