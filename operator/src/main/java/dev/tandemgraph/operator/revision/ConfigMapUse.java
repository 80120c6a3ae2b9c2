package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.stored.Revision;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.Volume;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One place where a pod template names a ConfigMap.
 *
 * @param keys those that it picks; none if it takes all
 * @param variable whether it is for the environment, which gets nothing from binaryData
 */
public record ConfigMapUse(
    String name, boolean optional, List<String> keys, boolean variable, Consumer<String> rename) {

  public static List<ConfigMapUse> in(PodTemplateSpec template) {
    // The builder turns a list that was given as null into an empty one.
    return inPlace(new PodTemplateSpecBuilder(template).build());
  }

  /** The same template, with the revision's copies in place of the ConfigMaps that it pins. */
  public static PodTemplateSpec ofCopies(PodTemplateSpec template, Revision.Stored stored) {
    PodTemplateSpec copy = new PodTemplateSpecBuilder(template).build();
    inPlace(copy).stream()
        .filter(use -> stored.revision().pinnedConfigMaps().containsKey(use.name))
        .forEach(use -> use.rename.accept(stored.copyName(use.name)));
    return copy;
  }

  private static List<ConfigMapUse> inPlace(PodTemplateSpec template) {
    PodSpec pod = template.getSpec();
    if (pod == null) {
      return List.of();
    }
    return Stream.concat(
            pod.getVolumes().stream().flatMap(ConfigMapUse::inVolume),
            Stream.concat(pod.getInitContainers().stream(), pod.getContainers().stream())
                .flatMap(ConfigMapUse::inEnvironment))
        .toList();
  }

  private static Stream<ConfigMapUse> inVolume(Volume volume) {
    return Stream.concat(
        Stream.ofNullable(volume.getConfigMap())
            .flatMap(
                it -> of(it.getName(), it.getOptional(), keys(it.getItems()), false, it::setName)),
        Stream.ofNullable(volume.getProjected())
            .flatMap(projected -> projected.getSources().stream())
            .flatMap(source -> Stream.ofNullable(source.getConfigMap()))
            .flatMap(
                it -> of(it.getName(), it.getOptional(), keys(it.getItems()), false, it::setName)));
  }

  private static Stream<ConfigMapUse> inEnvironment(Container container) {
    return Stream.concat(
        container.getEnvFrom().stream()
            .flatMap(source -> Stream.ofNullable(source.getConfigMapRef()))
            .flatMap(it -> of(it.getName(), it.getOptional(), Stream.empty(), true, it::setName)),
        container.getEnv().stream()
            .flatMap(variable -> Stream.ofNullable(variable.getValueFrom()))
            .flatMap(source -> Stream.ofNullable(source.getConfigMapKeyRef()))
            .flatMap(
                it ->
                    of(
                        it.getName(),
                        it.getOptional(),
                        Stream.ofNullable(it.getKey()),
                        true,
                        it::setName)));
  }

  private static Stream<String> keys(List<KeyToPath> items) {
    return items.stream().map(KeyToPath::getKey).filter(Objects::nonNull);
  }

  /** One without a name is for the API server to refuse. */
  private static Stream<ConfigMapUse> of(
      @Nullable String name,
      @Nullable Boolean optional,
      Stream<String> keys,
      boolean variable,
      Consumer<String> rename) {
    return name == null || name.isEmpty()
        ? Stream.empty()
        : Stream.of(
            new ConfigMapUse(name, Boolean.TRUE.equals(optional), keys.toList(), variable, rename));
  }
}
