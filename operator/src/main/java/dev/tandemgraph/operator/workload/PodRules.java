package dev.tandemgraph.operator.workload;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Json;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a release needs of a generated pod, whatever is merged over it.
 *
 * @param generated the pod, with the labels that select it
 * @param usersVariables those that the user set, and so may change
 * @param usersContainers those that run the user's image, whose command the user may change
 */
public record PodRules(
    PodTemplateSpec generated, List<EnvVar> usersVariables, Set<String> usersContainers) {
  private static final String TANDEMS_FILES = "/etc/tandem/";

  /** Each problem begins with its place. */
  List<String> brokenBy(PodTemplateSpec merged) {
    PodSpec ours = generated.getSpec();
    PodSpec pod = requireNonNullElse(merged.getSpec(), new PodSpec());
    var problems = new ArrayList<String>();
    labels(merged.getMetadata() == null ? Map.of() : merged.getMetadata().getLabels(), problems);
    containers("initContainers", ours.getInitContainers(), pod.getInitContainers(), problems);
    containers("containers", ours.getContainers(), pod.getContainers(), problems);
    volumes(pod, problems);
    return problems;
  }

  private void labels(Map<String, String> labels, List<String> problems) {
    Map<String, String> ours = generated.getMetadata().getLabels();
    var keys = new TreeSet<>(ours.keySet());
    labels.keySet().stream().filter(key -> key.startsWith(Api.GROUP + "/")).forEach(keys::add);
    keys.removeIf(key -> Objects.equals(ours.get(key), labels.get(key)));
    if (!keys.isEmpty()) {
      problems.add(
          "metadata.labels: cannot set or remove %s, since Tandem selects pods by such labels"
              .formatted(String.join(", ", keys)));
    }
  }

  private void containers(
      String list, List<Container> ours, List<Container> merged, List<String> problems) {
    ours.stream()
        .filter(container -> named(container.getName(), merged).isEmpty())
        .forEach(gone -> problems.add(place(list, gone) + ": cannot be removed"));
    for (Container container : merged) {
      Stream.concat(
              named(container.getName(), ours)
                  .map(original -> changed(original, container))
                  .orElseGet(() -> added(container))
                  .stream(),
              requestsOverLimits(container))
          .forEach(problem -> problems.add(place(list, container) + ": " + problem));
    }
  }

  private List<String> changed(Container ours, Container merged) {
    var needed = new ArrayList<String>();
    if (!ours.getImage().equals(merged.getImage())) {
      needed.add("its image");
    }
    if (!usersContainers.contains(ours.getName())
        && !(ours.getArgs().equals(merged.getArgs()) && merged.getCommand().isEmpty())) {
      needed.add("its command and args");
    }
    if (!Objects.equals(ours.getRestartPolicy(), merged.getRestartPolicy())) {
      needed.add("its restartPolicy");
    }
    if (ours.getReadinessProbe() != null
        && requireNonNullElse(merged.getReadinessProbe(), new Probe()).equals(new Probe())) {
      needed.add("a readinessProbe");
    }
    ours.getPorts().stream()
        .filter(port -> merged.getPorts().stream().noneMatch(kept -> holds(kept, port)))
        .forEach(
            port -> needed.add("port %s (%d)".formatted(port.getName(), port.getContainerPort())));
    ours.getEnv().stream()
        .filter(each -> !usersVariables.contains(each) && !merged.getEnv().contains(each))
        .forEach(variable -> needed.add("the variable " + variable.getName()));
    tandemsMounts(ours)
        .filter(mount -> merged.getVolumeMounts().stream().noneMatch(kept -> same(kept, mount)))
        .forEach(mount -> needed.add("the mount at " + mount.getMountPath()));
    return needed.isEmpty() ? List.of() : List.of("must keep " + String.join(", ", needed));
  }

  private List<String> added(Container container) {
    PodSpec ours = generated.getSpec();
    if (named(container.getName(), ours.getInitContainers()).isPresent()) {
      return List.of("in this pod it is under spec.initContainers");
    }
    if (named(container.getName(), ours.getContainers()).isPresent()) {
      return List.of("in this pod it is under spec.containers");
    }
    if (container.getImage() == null) {
      return List.of(
          "needs an image, since it is not one of Tandem's containers: "
              + String.join(", ", generatedContainers().map(Container::getName).toList()));
    }
    return generatedContainers()
        .flatMap(each -> each.getPorts().stream())
        .filter(taken -> container.getPorts().stream().anyMatch(port -> clash(port, taken)))
        .map(
            taken ->
                "cannot use the name or the number of Tandem's port %s (%d)"
                    .formatted(taken.getName(), taken.getContainerPort()))
        .toList();
  }

  /** The request may be a default that the user has never seen. */
  private static Stream<String> requestsOverLimits(Container container) {
    return Stream.ofNullable(container.getResources())
        .flatMap(
            resources ->
                resources.getRequests().entrySet().stream()
                    .filter(
                        request -> {
                          Quantity limit = resources.getLimits().get(request.getKey());
                          return limit != null && limit.compareTo(request.getValue()) < 0;
                        }))
        .map(
            request ->
                "requests %s of %s, which is over its limit; set both"
                    .formatted(request.getValue(), request.getKey()));
  }

  private void volumes(PodSpec pod, List<String> problems) {
    List<String> needed =
        generatedContainers().flatMap(PodRules::tandemsMounts).map(VolumeMount::getName).toList();
    generated.getSpec().getVolumes().stream()
        .filter(volume -> needed.contains(volume.getName()))
        .filter(volume -> pod.getVolumes().stream().noneMatch(kept -> holds(kept, volume)))
        .forEach(
            volume ->
                problems.add(
                    "spec.volumes[%s]: cannot be removed or given another source"
                        .formatted(volume.getName())));
  }

  private Stream<Container> generatedContainers() {
    return Stream.concat(
        generated.getSpec().getInitContainers().stream(),
        generated.getSpec().getContainers().stream());
  }

  private static Stream<VolumeMount> tandemsMounts(Container container) {
    return container.getVolumeMounts().stream()
        .filter(mount -> mount.getMountPath().startsWith(TANDEMS_FILES));
  }

  private static boolean same(VolumeMount merged, VolumeMount ours) {
    return holds(merged, ours) && merged.getSubPath() == null && merged.getSubPathExpr() == null;
  }

  private static boolean clash(ContainerPort port, ContainerPort ours) {
    return ours.getName().equals(port.getName())
        || (ours.getContainerPort().equals(port.getContainerPort())
            && ours.getProtocol().equals(requireNonNullElse(port.getProtocol(), "TCP")));
  }

  /** Whether fields were at most added. */
  private static boolean holds(Object merged, Object ours) {
    return contains(
        Json.read(Json.write(merged), JsonNode.class), Json.read(Json.write(ours), JsonNode.class));
  }

  private static boolean contains(JsonNode whole, JsonNode part) {
    return part.isObject()
        ? whole.isObject()
            && part.properties().stream()
                .allMatch(field -> contains(whole.path(field.getKey()), field.getValue()))
        : part.equals(whole);
  }

  private static Optional<Container> named(String name, List<Container> containers) {
    return containers.stream().filter(container -> name.equals(container.getName())).findFirst();
  }

  private static String place(String list, Container container) {
    return "spec.%s[%s]".formatted(list, container.getName());
  }
}
