package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A revision's own, immutable copies of the ConfigMaps that it pins. Its record owns them. */
public record ConfigMapCopies(Kube kube) {
  private static final String COPY_OF = Api.GROUP + "/copy-of";

  /** Of the content alone, so that labels and annotations make no revision. */
  public static String digest(ConfigMap configMap) {
    return Digests.of(
        Json.write(new TreeMap<>(configMap.getData())),
        Json.write(new TreeMap<>(configMap.getBinaryData())));
  }

  /** The pinned ConfigMaps that have no copy. */
  public List<String> missing(Revision.Stored stored) {
    return stored.revision().pinnedConfigMaps().entrySet().stream()
        .filter(pinned -> !pinned.getValue().equals(Revision.Pods.ABSENT))
        .map(Map.Entry::getKey)
        .filter(name -> kube.view().configMaps.get(keyOf(stored, name)).isEmpty())
        .sorted()
        .toList();
  }

  /**
   * Makes the copies that are missing, from any ConfigMap that still has the content.
   *
   * @param needed whether it is a failure if none has
   */
  void make(ConfigMap record, Revision.Stored stored, boolean needed) {
    var lost = new ArrayList<String>();
    for (String name : missing(stored)) {
      sourceOf(stored, name)
          .ifPresentOrElse(
              source ->
                  kube.applier()
                      .createIfAbsent(kube.view().configMaps, copy(source, name, stored, record)),
              () -> lost.add(name));
    }
    if (needed && !lost.isEmpty()) {
      throw new WriteFailures.Refusal(
          "Its copy of ConfigMap %1$s, %2$s, is gone, and %1$s no longer has that content, so its pods cannot start as they were released. Restore the copy from a backup, put that content back into %1$s, or release another revision."
              .formatted(lost.get(0), stored.copyName(lost.get(0))));
    }
  }

  static ConfigMap copy(ConfigMap source, String name, Revision.Stored stored, ConfigMap record) {
    return new ConfigMapBuilder()
        .withNewMetadataLike(
            new WorkloadModel(
                    keyOf(stored, name),
                    stored.labels(Revision.COPY_COMPONENT),
                    Owners.controller(record))
                .metadata())
        .addToAnnotations(COPY_OF, name)
        .endMetadata()
        .withImmutable(true)
        .withData(source.getData())
        .withBinaryData(source.getBinaryData())
        .build();
  }

  private Optional<ConfigMap> sourceOf(Revision.Stored stored, String name) {
    Key subgraph = new Key(stored.revision().namespace(), stored.revision().resource());
    String digest = stored.revision().pinnedConfigMaps().get(name);
    return Stream.concat(
            kube.view().userConfigMaps.get(subgraph.sibling(name)).stream(),
            kube.view().configMaps.ofSubgraph(subgraph).stream()
                .filter(copy -> name.equals(copy.getMetadata().getAnnotations().get(COPY_OF))))
        .filter(source -> digest(source).equals(digest))
        .findFirst();
  }

  private static Key keyOf(Revision.Stored stored, String name) {
    return new Key(stored.revision().namespace(), stored.copyName(name));
  }
}
