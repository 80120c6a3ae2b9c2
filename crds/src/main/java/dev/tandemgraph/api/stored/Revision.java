package dev.tandemgraph.api.stored;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.subgraph.Connectors;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one revision of a subgraph runs and serves. Its id is the digest of all this.
 *
 * @param resource the name of its Subgraph
 * @param schemaDigest absent when the schema is asked of the pods, which then determine it
 */
public record Revision(
    String namespace,
    String resource,
    @Nullable String schemaDigest,
    @Nullable String url,
    @Nullable Pods pods,
    @Nullable ConnectorPods connectors) {

  public static final String COMPONENT = "revision";
  public static final String SCHEMA_COMPONENT = "schema";
  public static final String COPY_COMPONENT = "config";
  public static final String SCHEMA_FILE = "schema.graphql";
  public static final String CONFIG_FILE = "config.json";

  private static final String FILE = "revision.json";

  /**
   * The pods, and the Job that must succeed before they start.
   *
   * @param configMaps the digest of each pinned ConfigMap's content, by the name that they use
   */
  public record Pods(
      int port,
      String path,
      PodTemplateSpec template,
      @Nullable JobSpec before,
      @EmptyIfAbsent Map<String, String> configMaps) {
    /** In place of a digest, for an optional ConfigMap that did not exist. */
    public static final String ABSENT = "absent";

    public Pods(int port, String path, PodTemplateSpec template) {
      this(port, path, template, null, Map.of());
    }
  }

  public record ConnectorPods(
      String subgraph,
      @Nullable ObjectNode config,
      @EmptyIfAbsent List<Connectors.SecretValue> secrets,
      @Nullable ResourceRequirements resources,
      @Nullable ObjectNode podTemplate) {
    public ConnectorPods {
      podTemplate = podTemplate == null || podTemplate.isEmpty() ? null : podTemplate;
    }

    public ConnectorPods(
        String subgraph,
        @Nullable ObjectNode config,
        List<Connectors.SecretValue> secrets,
        @Nullable ResourceRequirements resources) {
      this(subgraph, config, secrets, resources, null);
    }
  }

  /** A revision with the id that it was stored under. */
  public record Stored(String id, Revision revision) {

    /** The name of its ConfigMap, Deployment and Service. */
    public String name() {
      return Revision.name(revision.resource(), id);
    }

    /** Where routers reach it. */
    public String url() {
      if (revision.url() != null) {
        return revision.url();
      }
      return serviceUrl(revision.namespace(), revision.resource(), id)
          + (revision.pods() == null ? "/graphql" : revision.pods().path());
    }

    /** The name of its copy of a pinned ConfigMap. */
    public String copyName(String configMap) {
      return Names.child(revision.resource(), id + "-config-" + Digests.of(configMap));
    }

    public Map<String, String> labels(String component) {
      return Labels.ofRevision(revision.resource(), id, component);
    }
  }

  public static String name(String resource, String id) {
    return Names.child(resource, id);
  }

  static String serviceUrl(String namespace, String resource, String id) {
    return "http://%s.%s.svc".formatted(name(resource, id), namespace);
  }

  public static String schemaName(String resource, String id) {
    return Names.child(resource, id + "-schema");
  }

  /** Reads a revision's ConfigMap; empty if it is not the content that its name and place claim. */
  public static Optional<Stored> read(ConfigMap configMap) {
    String name = configMap.getMetadata().getName();
    return Bundle.find(name, wanted -> Optional.of(configMap).filter(unused -> wanted.equals(name)))
        .map(bundle -> bundle.read(FILE))
        .map(json -> new Stored(Digests.of(json), Json.read(json, Revision.class)))
        .filter(
            stored ->
                stored.name().equals(name)
                    && stored
                        .revision()
                        .namespace()
                        .equals(configMap.getMetadata().getNamespace()));
  }

  public Stored identified() {
    return new Stored(Digests.of(Json.write(this)), this);
  }

  public Map<String, String> files() {
    return connectors == null
        ? Map.of(FILE, Json.write(this))
        : Map.of(
            FILE,
            Json.write(this),
            CONFIG_FILE,
            Json.write(requireNonNullElse(connectors.config(), Map.of())));
  }

  public Map<String, String> pinnedConfigMaps() {
    return pods == null ? Map.of() : pods.configMaps();
  }

  public boolean runsPods() {
    return url == null;
  }
}
