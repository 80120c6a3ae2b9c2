package dev.tandemgraph.operator.subgraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.revision.ConfigMapCopies;
import dev.tandemgraph.operator.revision.ConfigMapUse;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which ConfigMaps {@code workload.pinConfigMaps} makes part of a revision. */
final class PinnedConfigMaps {
  static final int MAX_COUNT = 32;

  /** The operator holds the copies of every revision that it keeps in memory. */
  static final int MAX_MEBIBYTES = 8;

  private static final String PIN = Api.GROUP + "/pin";

  /** Certificates that a cluster rotates. A rollback must not bring back an expired one. */
  private static final Set<String> TRUST_BUNDLES =
      Set.of(
          "kube-root-ca.crt",
          "openshift-service-ca.crt",
          "istio-ca-root-cert",
          "linkerd-identity-trust-roots");

  private PinnedConfigMaps() {}

  /** The digest of each, by name. {@code lookup} reads the Subgraph's namespace. */
  static Map<String, String> of(
      List<PodTemplateSpec> templates, Function<String, Optional<ConfigMap>> lookup)
      throws InvalidReferenceException {
    Map<String, List<ConfigMapUse>> uses =
        templates.stream()
            .flatMap(template -> ConfigMapUse.in(template).stream())
            .filter(use -> !TRUST_BUNDLES.contains(use.name()))
            .collect(groupingBy(ConfigMapUse::name, TreeMap::new, toList()));
    var digests = new TreeMap<String, String>();
    long bytes = 0;
    for (var named : uses.entrySet()) {
      ConfigMap configMap = lookup.apply(named.getKey()).orElse(null);
      if (configMap != null && isExempt(configMap.getMetadata())) {
        continue;
      }
      for (ConfigMapUse use : named.getValue()) {
        requireContent(use, configMap);
      }
      digests.put(
          named.getKey(),
          configMap == null ? Revision.Pods.ABSENT : ConfigMapCopies.digest(configMap));
      bytes += configMap == null ? 0 : size(configMap);
      if (digests.size() > MAX_COUNT || bytes > MAX_MEBIBYTES << 20) {
        throw new InvalidReferenceException(
            "spec.workload.pinConfigMaps copies at most %d ConfigMaps, of %d MiB together, and %s takes it over that. Annotate those that need no pinning with %s: \"false\"."
                .formatted(MAX_COUNT, MAX_MEBIBYTES, named.getKey(), PIN));
      }
    }
    return digests;
  }

  /** Its author says so, or OpenShift or trust-manager fills it with certificates. */
  private static boolean isExempt(ObjectMeta metadata) {
    return "false".equals(metadata.getAnnotations().get(PIN))
        || "true".equals(metadata.getAnnotations().get("service.beta.openshift.io/inject-cabundle"))
        || "true".equals(metadata.getLabels().get("config.openshift.io/inject-trusted-cabundle"))
        || metadata.getLabels().containsKey("trust.cert-manager.io/bundle");
  }

  /** A copy never changes, so pods that it cannot start would never start. */
  private static void requireContent(ConfigMapUse use, @Nullable ConfigMap configMap)
      throws InvalidReferenceException {
    if (use.optional()) {
      return;
    }
    if (configMap == null) {
      throw new InvalidReferenceException(
          "The pods use ConfigMap %s, which does not exist, so spec.workload.pinConfigMaps cannot copy it."
              .formatted(use.name()));
    }
    for (String key : use.keys()) {
      boolean binary = configMap.getBinaryData().containsKey(key);
      if (binary ? use.variable() : !configMap.getData().containsKey(key)) {
        throw new InvalidReferenceException(
            "The pods use key %s of ConfigMap %s, which %s."
                .formatted(
                    key,
                    use.name(),
                    binary
                        ? "is in binaryData, where a variable cannot read it"
                        : "has no such key"));
      }
    }
  }

  private static long size(ConfigMap configMap) {
    return configMap.getData().values().stream()
            .mapToLong(text -> text.getBytes(UTF_8).length)
            .sum()
        + configMap.getBinaryData().values().stream()
            .mapToLong(base64 -> Base64.getDecoder().decode(base64).length)
            .sum();
  }
}
