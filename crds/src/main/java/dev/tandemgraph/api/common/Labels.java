package dev.tandemgraph.api.common;

import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The labels on the objects that Tandem generates. */
public final class Labels {
  public static final String MANAGED_BY = "app.kubernetes.io/managed-by";
  public static final String TANDEM = "tandem";

  /**
   * What the object is for: router, release, traffic, rollout, usage, revision, schema, config,
   * subgraph, before, service, failure, preview-router or preview-subgraph.
   */
  public static final String COMPONENT = Api.GROUP + "/component";

  public static final String SUPERGRAPH = Api.GROUP + "/supergraph";
  public static final String RELEASE = Api.GROUP + "/release";
  public static final String SUBGRAPH = Api.GROUP + "/subgraph";
  public static final String REVISION = Api.GROUP + "/revision";

  /** In place of the Supergraph's and the Subgraph's, on what runs a Preview. */
  public static final String PREVIEW = Api.GROUP + "/preview";

  public static final String PREVIEW_NAMESPACE = Api.GROUP + "/preview-namespace";

  /** On a subgraph's pods: live or canary. It changes while they run. */
  public static final String ROLE = Api.GROUP + "/role";

  private Labels() {}

  public static Map<String, String> ofSupergraph(String supergraph, String component) {
    return Map.of(MANAGED_BY, TANDEM, COMPONENT, component, SUPERGRAPH, Names.label(supergraph));
  }

  public static Map<String, String> ofRelease(String supergraph, String release, String component) {
    return with(ofSupergraph(supergraph, component), Map.of(RELEASE, release));
  }

  public static Map<String, String> ofSubgraph(String subgraph, String component) {
    return Map.of(MANAGED_BY, TANDEM, COMPONENT, component, SUBGRAPH, Names.label(subgraph));
  }

  public static Map<String, String> ofRevision(String subgraph, String revision, String component) {
    return with(ofSubgraph(subgraph, component), Map.of(REVISION, revision));
  }

  /** Both sets of labels; the second wins a conflict. */
  public static Map<String, String> with(Map<String, String> labels, Map<String, String> more) {
    var all = new TreeMap<>(labels);
    all.putAll(more);
    return all;
  }

  public static @Nullable String of(HasMetadata object, String label) {
    Map<String, String> labels = object.getMetadata().getLabels();
    return labels == null ? null : labels.get(label);
  }
}
