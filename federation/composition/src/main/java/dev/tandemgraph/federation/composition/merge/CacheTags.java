package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code @cacheTag} belongs to one subgraph's responses, so it travels as a join directive. */
final class CacheTags {
  private CacheTags() {}

  static void merge(Merge merge, Element merged, List<? extends Element> sources) {
    Map<Value, List<Value>> graphsByFormat = null;
    for (int i = 0; i < sources.size(); i++) {
      Element source = sources.get(i);
      if (!source.directives.isEmpty()) {
        for (Applied tag : merge.owner(source).all(source, FedDirective.CACHE_TAG)) {
          graphsByFormat = graphsByFormat == null ? new LinkedHashMap<>() : graphsByFormat;
          Multimaps.add(
              graphsByFormat,
              tag.arguments().getOrDefault("format", Value.NULL),
              merge.join.graph(source));
        }
      }
    }
    if (graphsByFormat != null) {
      graphsByFormat.forEach((format, graphs) -> merged.apply(joinDirective(format, graphs)));
    }
  }

  private static Applied joinDirective(Value format, List<Value> graphs) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    arguments.put("graphs", new Value.Items(graphs));
    arguments.put("name", new Value.Text("federation__cacheTag"));
    arguments.put("args", new Value.Struct(Map.of("format", format)));
    return new Applied("join__directive", arguments, Position.NOWHERE);
  }
}
