package dev.tandemgraph.federation.checks.verdict;

import dev.tandemgraph.federation.checks.diff.Change;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads {@code @owner(team:)} from the types and fields of supergraphs. */
public final class Owners {
  private Owners() {}

  /** The changed coordinates by team. A removed type has its owner only in the older supergraph. */
  public static SortedMap<String, SortedSet<String>> touchedBy(
      List<Change> changes, List<Schema> supergraphs) {
    var byTeam = new TreeMap<String, SortedSet<String>>();
    for (var change : changes) {
      for (var supergraph : supergraphs) {
        for (var directive : ownersAround(change, supergraph)) {
          for (var team : Values.items(directive.arguments().get("team"))) {
            var name = Objects.requireNonNullElse(Values.text(team), ValuePrinter.print(team));
            byTeam.computeIfAbsent(name, unused -> new TreeSet<>()).add(change.coordinate());
          }
        }
      }
    }
    return byTeam;
  }

  private static List<Applied> ownersAround(Change change, Schema supergraph) {
    var type = supergraph.types.get(change.typeName());
    if (type == null) {
      return List.of();
    }
    var directives = new ArrayList<>(type.all("owner"));
    var parts = change.coordinate().split("[.@]", -1);
    var member = parts.length > 1 ? type.fieldOrValue(parts[1]) : null;
    if (member != null) {
      directives.addAll(member.all("owner"));
    }
    return directives;
  }
}
