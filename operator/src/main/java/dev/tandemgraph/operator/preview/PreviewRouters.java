package dev.tandemgraph.operator.preview;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.RouterPods;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.rollout.Reach;
import dev.tandemgraph.operator.workload.PodsHealth;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Preview's router: one Deployment, which goes from release to release behind one Service.
 */
record PreviewRouters(Kube kube, @Nullable String pullPolicy) {
  /** On a pod: its release, and the preview's revisions in that. */
  private static final String USES = Api.GROUP + "/uses";

  /** The graph that a release of the preview is packed and run for. It exists only in memory. */
  static Supergraph standIn(Supergraph graph, Key router) {
    var standIn = new Supergraph();
    standIn.setMetadata(
        new ObjectMetaBuilder().withNamespace(router.namespace()).withName(router.name()).build());
    standIn.setSpec(graph.getSpec());
    return standIn;
  }

  PreviewSnapshot.Router read(Preview preview, Key key) {
    Deployment deployment = kube.view().deployments.get(key).orElse(null);
    List<Pod> pods = pods(preview, key);
    String deployed =
        deployment == null || deployment.isMarkedForDeletion()
            ? null
            : deployment.getSpec().getTemplate().getMetadata().getLabels().get(Labels.RELEASE);
    return new PreviewSnapshot.Router(
        deployed,
        deployment == null || deployed == null
            ? PreviewReport.STARTING
            : health(deployment, deployed, pods),
        pods.stream()
            .flatMap(pod -> Stream.ofNullable(pod.getMetadata().getAnnotations().get(USES)))
            .flatMap(uses -> Stream.of(uses.split(",")))
            .collect(toSet()));
  }

  Optional<URI> testAddress(Preview preview, Supergraph standIn, Release release) {
    return pods(preview, Key.of(standIn)).stream()
        .filter(pod -> PodsHealth.isReady(pod) && runs(pod, release.id()))
        .flatMap(pod -> new Fleet(standIn, release).testAddress(pod).stream())
        .findAny();
  }

  void run(Preview preview, Supergraph graph, Release release, Served served) {
    ClusterView view = kube.view();
    var names = new PreviewNames(preview);
    Key key = names.router(served.sharesSecrets());
    boolean besideThePreview = key.namespace().equals(preview.getMetadata().getNamespace());
    var model =
        new WorkloadModel(
            key,
            names.labels(PreviewNames.ROUTER),
            besideThePreview ? Owners.controller(preview) : Owners.of(graph));
    Supergraph standIn = standIn(graph, key);
    Map<String, String> ofRelease = Map.of(Labels.RELEASE, release.id());

    for (ConfigMap part : release.configMaps()) {
      ConfigMap own = configMap(model, part.getMetadata().getName(), part);
      own.getMetadata().setLabels(Labels.with(model.labels(), ofRelease));
      own.getMetadata().setAnnotations(part.getMetadata().getAnnotations());
      own.setImmutable(true);
      kube.applier().createIfAbsent(view.configMaps, own);
    }
    // Without a traffic file, a router answers everything itself and remembers nothing.
    kube.applier()
        .apply(
            view.configMaps,
            configMap(model, RouterPods.trafficConfigMap(standIn), new ConfigMap()));

    PodTemplateSpec template =
        UntrustedPods.confine(RouterPods.template(standIn, release, pullPolicy)).template();
    template.getMetadata().setLabels(ofRelease);
    template
        .getMetadata()
        .setAnnotations(
            Labels.with(
                template.getMetadata().getAnnotations(),
                Map.of(USES, release.id() + "," + String.join(",", served.revisions()))));
    if (!key.namespace().equals(preview.graphNamespace())) {
      release
          .manifest()
          .settings()
          .router()
          .persistedQueries()
          .forEach(manifests -> copyManifests(model, Key.of(graph), manifests, template));
    }
    kube.applier().apply(view.services, model.service(List.of(Fleet.clientPort())));
    Duration deadline = graph.getSpec().rollout().progressDeadline();
    kube.applier()
        .apply(view.deployments, model.deployment(template, OwnSubgraphs.ONE_POD, deadline, null));
  }

  /** A pod can mount only its own namespace's ConfigMaps. */
  private void copyManifests(
      WorkloadModel model, Key graph, NameRef manifests, PodTemplateSpec template) {
    String copy = Names.child(model.key().name(), "manifests-" + Digests.of(manifests.name()));
    ConfigMap original =
        kube.view().userConfigMaps.get(graph.sibling(manifests.name())).orElseGet(ConfigMap::new);
    kube.applier().apply(kube.view().configMaps, configMap(model, copy, original));
    template.getSpec().getVolumes().stream()
        .flatMap(volume -> Stream.ofNullable(volume.getConfigMap()))
        .filter(source -> manifests.name().equals(source.getName()))
        .forEach(source -> source.setName(copy));
  }

  private static ConfigMap configMap(WorkloadModel model, String name, ConfigMap content) {
    return new ConfigMapBuilder()
        .withMetadata(new ObjectMetaBuilder(model.metadata()).withName(name).build())
        .withData(content.getData())
        .withBinaryData(content.getBinaryData())
        .build();
  }

  private Health health(Deployment deployment, String release, List<Pod> pods) {
    List<Pod> ready = pods.stream().filter(PodsHealth::isReady).toList();
    if (!ready.isEmpty() && ready.stream().allMatch(pod -> runs(pod, release))) {
      return ready.stream().anyMatch(this::isInService)
          ? PreviewReport.AVAILABLE
          : PreviewReport.JOINING_SERVICE;
    }
    return PreviewReport.ofPods(
        PodsHealth.of(deployment, pods.stream().filter(pod -> runs(pod, release)).toList()),
        "the router");
  }

  /** Nodes learn of an endpoint a moment after it is ready. A node's clock may be ahead of ours. */
  private boolean isInService(Pod pod) {
    return pod.getStatus().getConditions().stream()
        .filter(it -> it.getType().equals("Ready") && it.getLastTransitionTime() != null)
        .map(it -> Duration.between(Instant.parse(it.getLastTransitionTime()), kube.now()))
        .allMatch(age -> age.abs().compareTo(Reach.ASSUMED.delay()) >= 0);
  }

  private List<Pod> pods(Preview preview, Key router) {
    return new PreviewNames(preview)
        .among(kube.view().pods).stream()
            .filter(pod -> PreviewNames.ROUTER.equals(Labels.of(pod, Labels.COMPONENT)))
            .filter(pod -> pod.getMetadata().getNamespace().equals(router.namespace()))
            .toList();
  }

  private static boolean runs(Pod pod, String release) {
    return release.equals(Labels.of(pod, Labels.RELEASE));
  }
}
