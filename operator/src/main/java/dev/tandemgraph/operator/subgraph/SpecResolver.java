package dev.tandemgraph.operator.subgraph;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.KeyRef;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Connectors;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphSpec;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.connectors.ConnectorServer;
import dev.tandemgraph.operator.candidate.CompositionErrors;
import dev.tandemgraph.operator.candidate.CompositionLimits;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.revision.SubgraphPods;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a Subgraph refers to, always in its own namespace, and works out its revision. */
public final class SpecResolver {
  private final ClusterView view;
  private final SchemaFetcher fetcher;
  private final CompositionLimits limits;

  /** By Subgraph. A name is added before it is read, so that no edit to it can be missed. */
  private final Map<Key, Set<String>> configMapsRead = new ConcurrentHashMap<>();

  public SpecResolver(ClusterView view, SchemaFetcher fetcher, CompositionLimits limits) {
    this.view = view;
    this.fetcher = fetcher;
    this.limits = limits;
  }

  public Resolution resolve(Subgraph subgraph) {
    Optional<String> unreadable = Unreadable.inSpec(subgraph);
    if (unreadable.isPresent()) {
      return new Resolution.Unresolved(Health.stalled(Unreadable.REASON, unreadable.get()));
    }
    try {
      return resolveOrThrow(subgraph);
    } catch (InvalidReferenceException e) {
      return new Resolution.Unresolved(
          Health.stalled(InvalidReferenceException.REASON, String.valueOf(e.getMessage())));
    }
  }

  public static Optional<String> configMapOf(SubgraphSpec.@Nullable SchemaSource schema) {
    return Optional.ofNullable(schema)
        .map(SubgraphSpec.SchemaSource::configMapRef)
        .map(KeyRef::name);
  }

  public static Optional<String> deploymentOf(@Nullable Workload workload) {
    return Optional.ofNullable(workload).map(Workload::workloadRef).map(NameRef::name);
  }

  /** Whether an edit to this ConfigMap of its namespace can change what the Subgraph pins. */
  boolean pins(Key subgraph, String configMap) {
    return configMapsRead.getOrDefault(subgraph, Set.of()).contains(configMap);
  }

  void forget(Key subgraph) {
    configMapsRead.remove(subgraph);
  }

  private Resolution resolveOrThrow(Subgraph subgraph) throws InvalidReferenceException {
    Key key = Key.of(subgraph);
    SubgraphSpec spec = subgraph.getSpec();
    String sdl = declaredSchema(key, spec.schema());
    if (sdl == null && spec.url() != null) {
      var asked = fetcher.askUrl(key, spec.url());
      if (asked.isEmpty() || asked.get().result() == null) {
        return new Resolution.Unresolved(SchemaFetcher.healthOf(asked, spec.url()));
      }
      sdl = asked.get().result();
    }
    Workload workload = spec.workload();
    Connectors connectors = spec.connectors();
    var revision =
        new Revision(
            key.namespace(),
            key.name(),
            sdl == null ? null : Digests.of(sdl),
            spec.url(),
            workload == null ? null : pods(key, spec, workload),
            connectors == null
                ? null
                : new Revision.ConnectorPods(
                    subgraph.graphName(),
                    connectors.config(),
                    connectors.secrets(),
                    connectors.resources(),
                    connectors.podTemplate()));
    Revision.Stored stored = revision.identified();
    Optional<String> brokenPod = SubgraphPods.problem(stored);
    if (brokenPod.isPresent()) {
      return new Resolution.Unresolved(Health.stalled(Unreadable.REASON, brokenPod.get()));
    }
    if (connectors != null && sdl != null && view.revision(key, stored.id()).isEmpty()) {
      // Its pods would only crash, and it would never get as far as the composer, which says why.
      String name = subgraph.graphName();
      var source = new SubgraphSource(name, "", sdl, name);
      var errors = limits.run(() -> ConnectorServer.errorsIn(source), source, identity());
      if (!errors.isEmpty()) {
        return new Resolution.Unresolved(
            Health.stalled(Standing.COMPOSITION_FAILED.reason(), CompositionErrors.message(errors)),
            CompositionLimits.timedOut(errors));
      }
    }
    return new Resolution.Resolved(stored, sdl);
  }

  private @Nullable String declaredSchema(Key subgraph, SubgraphSpec.@Nullable SchemaSource source)
      throws InvalidReferenceException {
    if (source == null) {
      return null;
    }
    KeyRef ref = source.configMapRef();
    if (ref == null) {
      return source.sdl() == null ? null : SchemaText.normalise(source.sdl());
    }
    ConfigMap configMap =
        view.userConfigMaps
            .get(subgraph.sibling(ref.name()))
            .orElseThrow(
                () ->
                    new InvalidReferenceException(
                        "spec.schema.configMapRef names ConfigMap %s, which does not exist."
                            .formatted(subgraph.sibling(ref.name()))));
    String text = configMap.getData().get(ref.key());
    if (text != null) {
      return SchemaText.normalise(text);
    }
    String binary = configMap.getBinaryData().get(ref.key());
    if (binary == null) {
      throw new InvalidReferenceException(
          "ConfigMap %s has no key %s. It has: %s."
              .formatted(
                  ref.name(),
                  ref.key(),
                  Stream.concat(
                          configMap.getData().keySet().stream(),
                          configMap.getBinaryData().keySet().stream())
                      .sorted()
                      .collect(joining(", "))));
    }
    try {
      return SchemaText.decode(Base64.getDecoder().decode(binary));
    } catch (IOException e) {
      throw new InvalidReferenceException(
          "Key %s of ConfigMap %s cannot be read: %s"
              .formatted(ref.key(), ref.name(), e.getMessage()));
    }
  }

  private Revision.Pods pods(Key subgraph, SubgraphSpec spec, Workload workload)
      throws InvalidReferenceException {
    PodTemplateSpec template = template(subgraph, workload);
    JobSpec before = spec.rollout() == null ? null : spec.rollout().before();
    Map<String, String> pinned = Map.of();
    if (workload.pinsConfigMaps()) {
      Set<String> names = ConcurrentHashMap.newKeySet();
      configMapsRead.put(subgraph, names);
      pinned =
          PinnedConfigMaps.of(
              before == null || before.getTemplate() == null
                  ? List.of(template)
                  : List.of(template, before.getTemplate()),
              name -> {
                names.add(name);
                return view.userConfigMaps.get(subgraph.sibling(name));
              });
    }
    return new Revision.Pods(workload.port(), workload.path(), template, before, pinned);
  }

  private PodTemplateSpec template(Key subgraph, Workload workload)
      throws InvalidReferenceException {
    NameRef ref = workload.workloadRef();
    if (ref == null) {
      return requireNonNull(workload.template());
    }
    Deployment deployment =
        view.userDeployments
            .get(subgraph.sibling(ref.name()))
            .orElseThrow(
                () ->
                    new InvalidReferenceException(
                        "spec.workload.workloadRef names Deployment %s, which does not exist."
                            .formatted(subgraph.sibling(ref.name()))));
    Optional<String> unreadable = Unreadable.inSpec(deployment);
    if (unreadable.isPresent()) {
      throw new InvalidReferenceException(
          "In Deployment %s, %s".formatted(Key.of(deployment), unreadable.get()));
    }
    // The selector's labels are no part of the revision: its pods get those that no Service uses.
    return new PodTemplateSpecBuilder(deployment.getSpec().getTemplate())
        .editMetadata()
        .removeFromLabels(deployment.getSpec().getSelector().getMatchLabels())
        .endMetadata()
        .build();
  }
}
