package dev.tandemgraph.federation.checks.usage;

import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An operation that clients run.
 *
 * @param operation absent where the record kept only what was used
 * @param folded what was used, in that case
 * @param declaredIn the manifest or file that lists it, which makes it count however rarely it runs
 * @param graph the other graph whose clients run it, if it is not this one
 */
public record UsedOperation(
    String name,
    @Nullable Operation operation,
    Set<String> folded,
    List<Calls> calls,
    @Nullable String declaredIn,
    @Nullable String graph) {

  public static UsedOperation called(Operation operation, List<Calls> calls) {
    return new UsedOperation(nameOf(operation), operation, Set.of(), calls, null, null);
  }

  public static UsedOperation declared(Operation operation, String file) {
    return new UsedOperation(nameOf(operation), operation, Set.of(), List.of(), file, null);
  }

  public static UsedOperation folded(String coordinate, List<Calls> calls) {
    return new UsedOperation("(other operations)", null, Set.of(coordinate), calls, null, null);
  }

  public Set<String> coordinates(Schema schema) {
    return operation == null ? folded : FieldUsage.of(schema, operation).coordinates();
  }

  public long count() {
    long count = 0;
    for (var call : calls) {
      count += call.count();
    }
    return count;
  }

  UsedOperation without(Set<String> clients) {
    var kept = calls.stream().filter(call -> !clients.contains(call.caller().client())).toList();
    return new UsedOperation(name, operation, folded, kept, declaredIn, graph);
  }

  UsedOperation in(String other) {
    return new UsedOperation(name, operation, folded, calls, declaredIn, other);
  }

  private static String nameOf(Operation operation) {
    return operation.name().isEmpty() ? "(anonymous)" : operation.name();
  }
}
