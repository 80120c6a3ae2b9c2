package dev.tandemgraph.operator.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Json;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/**
 * A copy of what a Deployment was made from, in one of its own annotations. With it, ConfigMaps
 * that were deleted while no operator ran can be made again.
 */
public final class Backup {
  private static final String ANNOTATION = Api.GROUP + "/made-from";

  /** All of an object's annotations together hold 256 KiB. */
  private static final int MAX_BYTES = 128 * 1024;

  private Backup() {}

  /** The annotations that hold the copy; none if it is too large. */
  public static Map<String, String> of(Object source) {
    String json = Json.write(source);
    return json.getBytes(UTF_8).length > MAX_BYTES ? Map.of() : Map.of(ANNOTATION, json);
  }

  /** Anyone may have edited it, so check the digest of what is made from it. */
  public static <T> Optional<T> read(Deployment deployment, Class<T> type) {
    try {
      return Optional.ofNullable(deployment.getMetadata().getAnnotations().get(ANNOTATION))
          .map(json -> Json.read(json, type));
    } catch (UncheckedIOException damaged) {
      return Optional.empty();
    }
  }
}
