package dev.tandemgraph.federation.language.operation;

import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A query, mutation or subscription.
 *
 * @param name empty if it has none
 * @param fragments those it can spread, by name
 */
public record Operation(
    Root kind,
    String name,
    Map<String, Variable> variables,
    List<Applied> directives,
    List<Selection> selections,
    Map<String, Selection.Fragment> fragments) {

  /** The definition of a variable. */
  public record Variable(TypeRef type, @Nullable Value defaultValue, List<Applied> directives) {}

  /** The same operation, looking its fragments up elsewhere. */
  public Operation with(Map<String, Selection.Fragment> otherFragments) {
    return new Operation(kind, name, variables, directives, selections, otherFragments);
  }
}
