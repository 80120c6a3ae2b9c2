package dev.tandemgraph.operator.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.checks.source.Manifest;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.language.InvalidInputException;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/** Reads what a cluster holds about a graph's usage. It needs only to get ConfigMaps. */
public final class ClusterUsage {
  /** As much as a router unpacks. */
  private static final int MAX_MANIFEST_BYTES = 64 << 20;

  private ClusterUsage() {}

  /** The traffic as the operator last stored it, and the persisted queries. */
  public static Usage of(
      KubernetesClient client, Supergraph supergraph, Duration window, Instant now)
      throws IOException {
    var stored = storedRecord(client, supergraph);
    var record = stored.isEmpty() ? new UsageRecord() : UsageRecord.decode(stored.get());
    return withManifests(client, supergraph, explained(record.usage(window, now), supergraph));
  }

  /** The usage record as it is stored, if there is one. */
  public static Optional<byte[]> storedRecord(KubernetesClient client, Supergraph supergraph)
      throws IOException {
    return new ConfigMapUsageStore(client).read(supergraph).map(stored -> stored.bytes());
  }

  /** Says why there is no traffic where the routers cannot record any. */
  static Usage explained(Usage traffic, Supergraph supergraph) {
    var config = supergraph.getSpec().router().config();
    if (!traffic.coverage().known()
        && config != null
        && !config.at("/usage_recording/enabled").asBoolean(true)) {
      return traffic.with(
          Coverage.lacking("usage_recording.enabled is false in the router's config"));
    }
    return traffic.coverage().known() || RouterSettings.of(supergraph.getSpec()).hasFront()
        ? traffic
        : traffic.with(
            Coverage.lacking("routers without a front record none; set spec.router.front to true"));
  }

  static Usage withManifests(KubernetesClient client, Supergraph supergraph, Usage traffic) {
    var configMaps = client.configMaps().inNamespace(supergraph.getMetadata().getNamespace());
    return withManifests(
        name -> Optional.ofNullable(configMaps.withName(name).get()), supergraph, traffic);
  }

  /** Adds the operations of the persisted-query manifests. One that is unreadable hides usage. */
  static Usage withManifests(
      Function<String, Optional<ConfigMap>> configMaps, Supergraph supergraph, Usage traffic) {
    var usage = new ArrayList<>(List.of(traffic));
    var problems = readManifests(configMaps, supergraph, manifest -> usage.add(manifest.usage()));
    var all = usage.stream().reduce(Usage::plus).orElseThrow();
    return problems.isEmpty()
        ? all
        : all.with(
            Coverage.unread("a persisted-query manifest cannot be read: " + problems.get(0)));
  }

  /** Passes on each persisted-query manifest, and returns why some cannot be read. */
  public static List<String> readManifests(
      Function<String, Optional<ConfigMap>> configMaps,
      Supergraph supergraph,
      Consumer<Manifest> consumer) {
    var problems = new ArrayList<String>();
    for (var reference : supergraph.getSpec().router().persistedQueries()) {
      var configMap = configMaps.apply(reference.name());
      if (configMap.isEmpty()) {
        problems.add("ConfigMap " + reference.name() + " does not exist");
        continue;
      }
      for (var file : files(configMap.get()).entrySet()) {
        var name = reference.name() + "/" + file.getKey();
        try {
          consumer.accept(Manifest.parse(unpacked(file.getValue()), name));
        } catch (InvalidInputException e) {
          problems.add(e.getMessage());
        } catch (IOException e) {
          problems.add(name + ": " + e.getMessage());
        }
      }
    }
    return problems;
  }

  /** Routers pass over hidden names. */
  private static Map<String, byte[]> files(ConfigMap configMap) {
    var files = new TreeMap<String, byte[]>();
    configMap.getData().forEach((key, text) -> files.put(key, text.getBytes(UTF_8)));
    configMap
        .getBinaryData()
        .forEach((key, text) -> files.put(key, Base64.getDecoder().decode(text)));
    files.keySet().removeIf(key -> key.startsWith("."));
    return files;
  }

  private static byte[] unpacked(byte[] bytes) throws IOException {
    if (bytes.length < 2 || bytes[0] != 0x1f) {
      return bytes;
    }
    try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      var unpacked = in.readNBytes(MAX_MANIFEST_BYTES);
      if (in.read() != -1) {
        throw new IOException("it unpacks to more than 64 MiB");
      }
      return unpacked;
    }
  }
}
