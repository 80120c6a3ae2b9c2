package dev.tandemgraph.federation.composition.satisfiability;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A query so far, and the ways to serve it.
 *
 * @param type the type of the API that the query has come to
 * @param mutation the shared mutation that the query starts with, if it does
 */
record State(
    @Nullable State previous,
    QueryPath queryPath,
    TypeDef type,
    Collection<Option> options,
    @Nullable Field mutation) {
  /** The options, split by the subgraph that ran the mutation; each part must do by itself. */
  Collection<? extends Collection<Option>> parts() {
    if (mutation == null) {
      return List.of(options);
    }
    Map<SubgraphView, List<Option>> parts = new LinkedHashMap<>();
    for (Option option : options) {
      Multimaps.add(parts, requireNonNull(option.history().mutatedIn()), option);
    }
    return parts.values();
  }
}
