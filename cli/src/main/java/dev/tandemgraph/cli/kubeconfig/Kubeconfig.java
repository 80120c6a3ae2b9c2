package dev.tandemgraph.cli.kubeconfig;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Kubeconfig files, merged: the first to name a cluster, a user or a context wins. */
public final class Kubeconfig {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path SERVICE_ACCOUNT =
      Path.of("/var/run/secrets/kubernetes.io/serviceaccount");

  private final Map<String, Entry> clusters = new LinkedHashMap<>();
  private final Map<String, Entry> users = new LinkedHashMap<>();
  private final Map<String, Entry> contexts = new LinkedHashMap<>();
  private final Map<String, String> environment;
  private final boolean named;
  private String currentContext = "";

  /** Reads the one file, or else those in KUBECONFIG, or else ~/.kube/config. */
  public Kubeconfig(@Nullable Path file, Map<String, String> environment) {
    this.environment = environment;
    named = file != null;
    if (file != null && !Files.exists(file)) {
      throw new CommandException("kubeconfig " + file + " does not exist");
    }
    (file == null ? defaultFiles() : Stream.of(file)).forEach(this::merge);
  }

  public List<String> contextNames() {
    return List.copyOf(contexts.keySet());
  }

  /** The named context's, or the current one's. In a pod that has neither, its own cluster. */
  public Cluster cluster(@Nullable String contextName) {
    String name = contextName == null || contextName.isEmpty() ? currentContext : contextName;
    if (name.isEmpty()) {
      return ofPod()
          .orElseThrow(
              () ->
                  new CommandException(
                      "no cluster is chosen; set KUBECONFIG, or pass --kubeconfig or --context"));
    }
    Entry context = contexts.get(name);
    if (context == null) {
      throw new CommandException("the kubeconfig has no context \"%s\"".formatted(name));
    }
    String clusterName = context.text("cluster").orElse("");
    Entry cluster = clusters.get(clusterName);
    if (cluster == null) {
      throw context.mistake("there is no cluster \"%s\"".formatted(clusterName));
    }
    String userName = context.text("user").orElse("");
    var nobody = new Entry("user", userName, MissingNode.getInstance(), context.file());
    return new Cluster(context, cluster, users.getOrDefault(userName, nobody), environment);
  }

  private Optional<Cluster> ofPod() {
    String host = environment.getOrDefault("KUBERNETES_SERVICE_HOST", "");
    if (named || host.isEmpty() || !Files.exists(SERVICE_ACCOUNT.resolve("token"))) {
      return Optional.empty();
    }
    String server =
        "https://%s:%s"
            .formatted(
                host.contains(":") ? "[" + host + "]" : host,
                environment.getOrDefault("KUBERNETES_SERVICE_PORT", "443"));
    Path namespace = SERVICE_ACCOUNT.resolve("namespace");
    JsonNode fields =
        JSON.createObjectNode()
            .put("server", server)
            .put("certificate-authority", "ca.crt")
            .put("tokenFile", "token")
            .put(
                "namespace",
                Optional.ofNullable(environment.get("POD_NAMESPACE"))
                    .orElseGet(() -> TextFiles.read(namespace).strip()));
    var account = new Entry("cluster", host, fields, namespace);
    // Without the environment, since the pod's own API server takes no proxy.
    return Optional.of(new Cluster(account, account, account, Map.of()));
  }

  private Stream<Path> defaultFiles() {
    String list = environment.getOrDefault("KUBECONFIG", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (list.isEmpty()
            ? Stream.of(Path.of(home, ".kube", "config"))
            : Stream.of(list.split(File.pathSeparator)).filter(it -> !it.isEmpty()).map(Path::of))
        .distinct()
        .filter(Files::exists);
  }

  private void merge(Path file) {
    JsonNode root = parse(file);
    merge(clusters, "cluster", root, file);
    merge(users, "user", root, file);
    merge(contexts, "context", root, file);
    if (currentContext.isEmpty()) {
      currentContext = root.path("current-context").asText("");
    }
  }

  private static void merge(Map<String, Entry> into, String kind, JsonNode root, Path file) {
    for (JsonNode item : root.path(kind + "s")) {
      String name = item.path("name").asText("");
      into.putIfAbsent(name, new Entry(kind, name, item.path(kind), file));
    }
  }

  private static JsonNode parse(Path file) {
    String text = TextFiles.read(file);
    var unreadable = new CommandException("could not read %s as a kubeconfig".formatted(file));
    try {
      // JSON may be indented with tabs, which YAML forbids.
      JsonNode root =
          text.stripLeading().matches("(?s)\\{\\s*\".*")
              ? JSON.readTree(text)
              : JSON.valueToTree(firstDocument(text));
      if (!root.isObject()) {
        throw unreadable;
      }
      return root;
    } catch (JsonProcessingException | YamlEngineException | IllegalArgumentException e) {
      // The parser's message quotes the file, which holds credentials.
      throw unreadable;
    }
  }

  private static Object firstDocument(String yaml) {
    var settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setAllowDuplicateKeys(true)
            .setMaxAliasesForCollections(10_000)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    Iterator<Object> documents = new Load(settings).loadAllFromString(yaml).iterator();
    return requireNonNullElse(documents.hasNext() ? documents.next() : null, Map.of());
  }
}
