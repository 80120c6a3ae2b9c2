package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.operator.workload.PodDefaults;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a revision's pods got when they started, beyond the revision. It would change the revision's
 * id, so it is kept on the Deployment, and chosen anew only when there are no pods to restart.
 *
 * @param defaults the version of the {@link PodDefaults}
 * @param labels those from the selector of a workloadRef's Deployment
 */
record PodOrigin(int defaults, @EmptyIfAbsent Map<String, String> labels) {
  private static final String ANNOTATION = Api.GROUP + "/pod-origin";
  private static final PodOrigin FIRST = new PodOrigin(PodDefaults.FIRST.version(), Map.of());

  /** For new pods, which take none of the labels that they have {@code already}. */
  static PodOrigin latest(Map<String, String> selector, Map<String, String> already) {
    var labels = new TreeMap<>(selector);
    labels.keySet().removeIf(key -> already.containsKey(key) || key.startsWith(Api.GROUP + "/"));
    return new PodOrigin(PodDefaults.LATEST.version(), labels);
  }

  static PodOrigin of(Deployment running) {
    try {
      return Optional.ofNullable(running.getMetadata().getAnnotations().get(ANNOTATION))
          .map(json -> Json.read(json, PodOrigin.class))
          .orElse(FIRST);
    } catch (UncheckedIOException damaged) {
      return FIRST;
    }
  }

  Map<String, String> annotations() {
    return equals(FIRST) ? Map.of() : Map.of(ANNOTATION, Json.write(this));
  }

  /** The Services that would send to untested pods, but only because of these labels. */
  List<Service> selecting(List<Service> services, Map<String, String> already) {
    var all = Labels.with(labels, already).entrySet();
    return services.stream()
        .filter(service -> all.containsAll(service.getSpec().getSelector().entrySet()))
        .filter(
            service -> !already.entrySet().containsAll(service.getSpec().getSelector().entrySet()))
        .toList();
  }

  /** Without the labels that these Services select by. */
  PodOrigin avoiding(List<Service> services) {
    var kept = new TreeMap<>(labels);
    services.forEach(service -> kept.keySet().removeAll(service.getSpec().getSelector().keySet()));
    return new PodOrigin(defaults, kept);
  }
}
