package dev.tandemgraph.operator.preview;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Connectors;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphSpec;
import dev.tandemgraph.api.subgraph.Workload;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.revision.SubgraphPods;
import dev.tandemgraph.operator.subgraph.Resolution;
import dev.tandemgraph.operator.subgraph.SchemaFetcher;
import dev.tandemgraph.operator.subgraph.SpecResolver;
import dev.tandemgraph.operator.workload.PodsHealth;
import dev.tandemgraph.operator.workload.Scale;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves and runs the subgraphs that a Preview replaces or adds, as a Subgraph's would be. */
record OwnSubgraphs(
    Kube kube, Installation installation, SpecResolver resolver, SchemaFetcher fetcher) {
  static final Scale ONE_POD = new Scale(1, null, 0);
  private static final Duration CONNECTORS_DEADLINE = Duration.ofMinutes(10);

  /**
   * One of them.
   *
   * @param stored absent if its spec cannot be resolved
   * @param sdl absent until it is known
   * @param template absent if it has no pod
   * @param ignored its fields that have no effect in a preview
   */
  record Own(
      PreviewSubgraph spec,
      Revision.@Nullable Stored stored,
      @Nullable String sdl,
      @Nullable PodTemplateSpec template,
      Health health,
      List<String> ignored) {

    Own(PreviewSubgraph spec, Health health) {
      this(spec, null, null, null, health, List.of());
    }

    PreviewSnapshot.Subgraph summary() {
      return new PreviewSnapshot.Subgraph(stored == null ? null : stored.id(), sdl != null, health);
    }

    /** An address that is asked for the first time since the operator started. */
    boolean isBeingAsked() {
      return spec.url() != null && health.reason().equals(SchemaFetcher.ASKING);
    }

    /** When resolving it may give another answer, with no event to say so. */
    Optional<Duration> askAgain() {
      if (health.reason().equals(SchemaFetcher.FAILED)) {
        return Optional.of(SchemaFetcher.RETRY);
      }
      return spec.url() != null || stored == null
          ? Optional.of(SchemaFetcher.POLL)
          : Optional.empty();
    }

    Member member() {
      Revision revision = requireNonNull(stored).revision();
      return new Member(
          spec.name(), revision.namespace(), revision.resource(), stored.id(), stored.url());
    }
  }

  List<Own> read(Preview preview) {
    return preview.getSpec().subgraphs().stream()
        .filter(spec -> !spec.removes())
        .map(spec -> read(preview, spec))
        .toList();
  }

  void run(Preview preview, Own own) {
    Revision.Stored stored = requireNonNull(own.stored());
    if (own.template() == null) {
      return;
    }
    ClusterView view = kube.view();
    Revision revision = stored.revision();
    var model =
        new WorkloadModel(
            Key.of(preview).sibling(stored.name()),
            new PreviewNames(preview).ofRevision(stored.id()),
            Owners.controller(preview));
    if (revision.connectors() != null) {
      store(model, stored.name(), revision.files());
    }
    // A connector's pod mounts its schema, and another pod is not asked twice.
    if (own.sdl() != null && (revision.connectors() != null || revision.schemaDigest() == null)) {
      store(model, schemaName(stored), Map.of(Revision.SCHEMA_FILE, own.sdl()));
    }
    var port = WorkloadModel.port("http", 80, new IntOrString(SubgraphPods.port(revision)));
    Workload workload = own.spec().workload();
    Duration deadline = workload == null ? CONNECTORS_DEADLINE : workload.progressDeadline();
    kube.applier().apply(view.services, model.service(List.of(port)));
    kube.applier()
        .apply(view.deployments, model.deployment(own.template(), ONE_POD, deadline, null));
  }

  /** Stops asking for the schemas of subgraphs that the preview no longer has. */
  void forget(Preview preview, List<PreviewSubgraph> subgraphs) {
    subgraphs.forEach(spec -> fetcher.forget(new PreviewNames(preview).subgraph(spec.name())));
  }

  private Own read(Preview preview, PreviewSubgraph spec) {
    Key key = new PreviewNames(preview).subgraph(spec.name());
    Resolution resolution = resolver.resolve(asSubgraph(key, spec));
    if (!(resolution instanceof Resolution.Resolved resolved)) {
      return new Own(spec, about(spec, ((Resolution.Unresolved) resolution).health()));
    }
    Revision.Stored stored = resolved.stored();
    if (!stored.revision().runsPods()) {
      return new Own(spec, stored, resolved.sdl(), null, PreviewReport.AVAILABLE, List.of());
    }
    var confined = UntrustedPods.confine(SubgraphPods.template(stored, installation));
    List<String> refused = UntrustedPods.hostAccess(confined.template());
    if (!refused.isEmpty()) {
      String message =
          "A preview's pod may not reach its node. Remove %s."
              .formatted(String.join(", ", refused));
      return new Own(spec, about(spec, Health.stalled(Unreadable.REASON, message)));
    }

    List<Pod> pods =
        new PreviewNames(preview)
            .among(kube.view().pods).stream()
                .filter(pod -> stored.id().equals(Labels.of(pod, Labels.REVISION)))
                .toList();
    Health health =
        kube.view()
            .deployments
            .get(key.sibling(stored.name()))
            .map(deployment -> PodsHealth.of(deployment, pods))
            .map(
                found ->
                    found.reachable()
                        ? PreviewReport.AVAILABLE
                        : PreviewReport.ofPods(found, "subgraph " + spec.name()))
            .orElse(PreviewReport.STARTING);
    String sdl = Optional.ofNullable(resolved.sdl()).or(() -> storedSchema(stored)).orElse(null);
    if (sdl == null && health.equals(PreviewReport.AVAILABLE)) {
      var asked = ask(key, stored, pods);
      sdl = asked.map(Background.Outcome::result).orElse(null);
      health = sdl != null ? health : about(spec, SchemaFetcher.healthOf(asked, "its pod"));
    }
    var ignored = new ArrayList<>(ignoredIn(spec));
    ignored.addAll(confined.dropped());
    return new Own(spec, stored, sdl, confined.template(), health, ignored);
  }

  private Optional<Background.Outcome<String>> ask(
      Key key, Revision.Stored stored, List<Pod> pods) {
    Revision.Pods served = requireNonNull(stored.revision().pods());
    return pods.stream()
        .filter(PodsHealth::isReady)
        .flatMap(pod -> PodsHealth.address(pod, served.port(), served.path()).stream())
        .findAny()
        .flatMap(address -> fetcher.askPod(key, stored.id(), address));
  }

  private Optional<String> storedSchema(Revision.Stored stored) {
    return kube.view()
        .bundle(new Key(stored.revision().namespace(), schemaName(stored)))
        .map(bundle -> bundle.read(Revision.SCHEMA_FILE));
  }

  private void store(WorkloadModel model, String name, Map<String, String> files) {
    if (kube.view().bundle(model.key().sibling(name)).isEmpty()) {
      Bundle.pack(new ObjectMetaBuilder(model.metadata()).withName(name).build(), files)
          .configMaps()
          .forEach(part -> kube.applier().createIfAbsent(kube.view().configMaps, part));
    }
  }

  private static String schemaName(Revision.Stored stored) {
    return Revision.schemaName(stored.revision().resource(), stored.id());
  }

  private static Subgraph asSubgraph(Key key, PreviewSubgraph spec) {
    Workload given = spec.workload();
    Workload workload =
        given == null
            ? null
            : new Workload(
                1,
                null,
                given.port(),
                given.path(),
                given.progressDeadline(),
                given.template(),
                given.workloadRef());
    var subgraph = new Subgraph();
    subgraph.setMetadata(
        new ObjectMetaBuilder().withNamespace(key.namespace()).withName(key.name()).build());
    subgraph.setSpec(
        new SubgraphSpec(
            spec.name(), spec.schema(), workload, spec.url(), spec.connectors(), null, List.of()));
    return subgraph;
  }

  private static List<String> ignoredIn(PreviewSubgraph spec) {
    var ignored = new ArrayList<String>();
    Workload workload = spec.workload();
    Connectors connectors = spec.connectors();
    if ((workload != null ? workload.replicas() : requireNonNull(connectors).replicas()) != 1) {
      ignored.add("replicas");
    }
    if ((workload != null ? workload.autoscaling() : requireNonNull(connectors).autoscaling())
        != null) {
      ignored.add("autoscaling");
    }
    if (workload != null && workload.service() != null) {
      ignored.add("service");
    }
    if (workload != null && workload.pinsConfigMaps()) {
      ignored.add("pinConfigMaps");
    }
    return ignored;
  }

  private static Health about(PreviewSubgraph spec, Health health) {
    return new Health(
        health.state(),
        health.reason(),
        "Subgraph %s: %s".formatted(spec.name(), health.message()));
  }
}
