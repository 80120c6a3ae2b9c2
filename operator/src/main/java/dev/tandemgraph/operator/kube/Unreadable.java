package dev.tandemgraph.operator.kube;

import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Optional;

/**
 * What had to be left out of an object to read the rest of it. See {@link TolerantDeserializer}.
 */
public final class Unreadable {
  /** The reason under which a resource reports it. */
  public static final String REASON = "InvalidSpec";

  /** No metadata from the API server has such keys, so a user cannot set them. */
  private static final String SPEC = "unreadableSpec";

  private static final String STATUS = "unreadableStatus";

  private Unreadable() {}

  /** The path of the first field outside the status that could not be read, and why. */
  public static Optional<String> inSpec(HasMetadata object) {
    return find(object, SPEC);
  }

  public static Optional<String> inStatus(HasMetadata object) {
    return find(object, STATUS);
  }

  static void mark(HasMetadata object, String problem) {
    object
        .getMetadata()
        .getAdditionalProperties()
        .putIfAbsent(problem.startsWith("status") ? STATUS : SPEC, problem);
  }

  private static Optional<String> find(HasMetadata object, String key) {
    return Optional.ofNullable(object.getMetadata().getAdditionalProperties().get(key))
        .map(String::valueOf);
  }
}
