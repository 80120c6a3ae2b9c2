package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Watch;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The names and labels of a Preview's objects. None has the label of a Supergraph or a Subgraph, or
 * the component of one of theirs, so nothing that serves or measures clients selects them.
 */
record PreviewNames(Preview preview) {
  static final String ROUTER = "preview-router";
  static final String SUBGRAPH = "preview-subgraph";

  /**
   * The router's Deployment and Service. A pod can use only its own namespace's Secrets, so one
   * that shares the graph's runs beside them, and they are never copied to where untrusted pods
   * are.
   */
  Key router(boolean sharesSecrets) {
    Key own = Key.of(preview);
    return sharesSecrets
        ? new Key(preview.graphNamespace(), Names.label(own.name() + "-preview-" + own.namespace()))
        : own.sibling(Names.child(own.name(), "preview"));
  }

  String url(boolean sharesSecrets) {
    Key router = router(sharesSecrets);
    return "http://%s.%s.svc/graphql".formatted(router.name(), router.namespace());
  }

  /** What stands for the name of a Subgraph, in the revisions of one of the preview's subgraphs. */
  Key subgraph(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "-");
    return Key.of(preview)
        .sibling(
            preview.getMetadata().getName()
                + "-preview-"
                + (plain.equals(name) ? name : plain + "-" + Digests.of(name)));
  }

  Map<String, String> labels(String component) {
    return Map.of(
        Labels.MANAGED_BY,
        Labels.TANDEM,
        Labels.COMPONENT,
        component,
        Labels.PREVIEW,
        Names.label(preview.getMetadata().getName()),
        Labels.PREVIEW_NAMESPACE,
        preview.getMetadata().getNamespace());
  }

  Map<String, String> ofRevision(String revision) {
    return Labels.with(labels(SUBGRAPH), Map.of(Labels.REVISION, revision));
  }

  /** What was generated for the preview, in its own namespace and in its graph's. */
  <T extends HasMetadata> List<T> among(Watch<T> watch) {
    Optional<Key> label = Optional.of(label());
    return Stream.of(preview.getMetadata().getNamespace(), preview.graphNamespace())
        .distinct()
        .flatMap(namespace -> watch.in(namespace).stream())
        .filter(object -> labelOf(object).equals(label))
        .toList();
  }

  /** The Preview that an object was generated for, with its name as a label has it. */
  static Optional<Key> labelOf(HasMetadata object) {
    String name = Labels.of(object, Labels.PREVIEW);
    String namespace = Labels.of(object, Labels.PREVIEW_NAMESPACE);
    return name == null || namespace == null
        ? Optional.empty()
        : Optional.of(new Key(namespace, name));
  }

  private Key label() {
    return Key.of(preview).sibling(Names.label(preview.getMetadata().getName()));
  }
}
