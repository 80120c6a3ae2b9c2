package dev.tandemgraph.api.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.api.common.Api;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Named texts, gzipped and cut in parts that fit ConfigMaps. A file {@code f} is stored under the
 * keys {@code f.gz.000}, {@code f.gz.001} and so on.
 */
public final class Bundle {
  /** A ConfigMap holds 1 MiB. */
  private static final int PART_BYTES = 900 * 1024;

  private static final String FORMAT = Api.GROUP + "/format-version";
  private static final String COUNT = Api.GROUP + "/config-maps";
  private static final String FORMAT_VERSION = "1";

  private final List<ConfigMap> configMaps;

  private Bundle(List<ConfigMap> configMaps) {
    this.configMaps = configMaps;
  }

  /**
   * Immutable ConfigMaps with the given metadata: the first has its name, and the rest add -1, -2
   * and so on.
   */
  public static Bundle pack(ObjectMeta metadata, Map<String, String> files) {
    var packs = new ArrayList<Map<String, String>>();
    int room = 0;
    for (var file : new TreeMap<>(files).entrySet()) {
      byte[] bytes = gzip(file.getValue());
      for (int start = 0; start < bytes.length; start += PART_BYTES) {
        byte[] part = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + PART_BYTES));
        if (part.length > room) {
          packs.add(new TreeMap<>());
          room = PART_BYTES;
        }
        room -= part.length;
        packs
            .get(packs.size() - 1)
            .put(
                String.format(Locale.ROOT, "%s.gz.%03d", file.getKey(), start / PART_BYTES),
                Base64.getEncoder().encodeToString(part));
      }
    }
    return new Bundle(
        IntStream.range(0, packs.size())
            .mapToObj(
                index ->
                    new ConfigMapBuilder()
                        .withNewMetadataLike(metadata)
                        .withName(nameOf(metadata.getName(), index))
                        .addToAnnotations(FORMAT, FORMAT_VERSION)
                        .addToAnnotations(COUNT, String.valueOf(packs.size()))
                        .endMetadata()
                        .withImmutable(true)
                        .withBinaryData(packs.get(index))
                        .build())
            .toList());
  }

  /** The bundle of this name, if {@code lookup} finds all of its ConfigMaps. */
  public static Optional<Bundle> find(String name, Function<String, Optional<ConfigMap>> lookup) {
    return lookup
        .apply(name)
        .flatMap(
            first -> {
              Map<String, String> annotations = first.getMetadata().getAnnotations();
              if (!FORMAT_VERSION.equals(annotations.get(FORMAT))) {
                throw new IllegalStateException(
                    "ConfigMap %s has format version %s, and this version of Tandem reads only %s"
                        .formatted(name, annotations.get(FORMAT), FORMAT_VERSION));
              }
              int count = Integer.parseInt(annotations.getOrDefault(COUNT, "1"));
              List<ConfigMap> found =
                  IntStream.range(0, count)
                      .mapToObj(index -> lookup.apply(nameOf(name, index)))
                      .takeWhile(Optional::isPresent)
                      .map(Optional::orElseThrow)
                      .toList();
              return found.size() == count ? Optional.of(new Bundle(found)) : Optional.empty();
            });
  }

  public List<ConfigMap> configMaps() {
    return configMaps;
  }

  public String read(String file) {
    var parts = new TreeMap<String, String>();
    configMaps.forEach(configMap -> parts.putAll(configMap.getBinaryData()));
    var bytes = new ByteArrayOutputStream();
    parts
        .subMap(file + ".gz.000", file + ".gz.999")
        .values()
        .forEach(part -> bytes.writeBytes(Base64.getDecoder().decode(part)));
    try (var unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return new String(unzipped.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "ConfigMap %s has no readable %s"
              .formatted(configMaps.get(0).getMetadata().getName(), file),
          e);
    }
  }

  private static String nameOf(String bundle, int index) {
    return index == 0 ? bundle : bundle + "-" + index;
  }

  public static byte[] gzip(String text) {
    var bytes = new ByteArrayOutputStream();
    try (var zipped = new GZIPOutputStream(bytes)) {
      zipped.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Whether a ConfigMap says that it is in a format which this version cannot read. */
  public static boolean hasOtherFormat(ConfigMap configMap) {
    return !FORMAT_VERSION.equals(
        configMap.getMetadata().getAnnotations().getOrDefault(FORMAT, FORMAT_VERSION));
  }
}
