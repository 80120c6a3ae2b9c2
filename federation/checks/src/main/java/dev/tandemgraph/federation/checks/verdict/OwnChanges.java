package dev.tandemgraph.federation.checks.verdict;

import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.List;

/** An author can accept changes only to what their own subgraph defines. */
public final class OwnChanges {
  private OwnChanges() {}

  /**
   * Those of the coordinates, such as Review, Review.body or Query.reviews@first, whose type and
   * field the subgraph has.
   */
  public static List<String> among(List<String> coordinates, String subgraphSdl) {
    if (coordinates.isEmpty()) {
      return List.of();
    }
    var subgraph = SdlParser.parse(subgraphSdl, "subgraph");
    return coordinates.stream()
        .filter(each -> defines(subgraph, Coordinates.normalize(each)))
        .toList();
  }

  private static boolean defines(Schema subgraph, String coordinate) {
    var parts = coordinate.split("[.@&]", -1);
    if (parts[0].isEmpty()) {
      var directive = parts.length > 1 ? subgraph.directiveDefs.get(parts[1]) : null;
      return directive != null && Coordinates.isTracked(directive);
    }
    var type = subgraph.types.get(parts[0]);
    // A subgraph may call its root types anything.
    for (var root : Root.values()) {
      type = type == null && root.keyword.equalsIgnoreCase(parts[0]) ? subgraph.root(root) : type;
    }
    return type != null
        && (parts.length == 1
            || type.fieldOrValue(parts[1]) != null
            || type.members.contains(parts[1])
            || type.interfaces.contains(parts[1]));
  }
}
