package dev.tandemgraph.federation.checks.usage;

import dev.tandemgraph.federation.language.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Finds the operations that use a part of a schema. */
public final class UsageIndex {
  private final Schema schema;
  private final Map<String, List<UsedOperation>> byCoordinate = new HashMap<>();
  private final Set<String> missing = new TreeSet<>();

  /** Indexes only the wanted coordinates, which keeps a check of many operations small. */
  public UsageIndex(Schema schema, List<UsedOperation> operations, Predicate<String> wanted) {
    this.schema = schema;
    for (var used : operations) {
      var coordinates = used.folded();
      var operation = used.operation();
      if (operation != null) {
        var usage = FieldUsage.of(schema, operation);
        coordinates = usage.coordinates();
        missing.addAll(usage.missing());
      }
      for (var coordinate : coordinates) {
        if (wanted.test(coordinate)) {
          byCoordinate.computeIfAbsent(coordinate, unused -> new ArrayList<>()).add(used);
        }
      }
    }
  }

  public UsageIndex(Schema schema, List<UsedOperation> operations) {
    this(schema, operations, coordinate -> true);
  }

  /** The operations that use any of the coordinates. */
  public Set<UsedOperation> using(Set<String> coordinates) {
    Set<UsedOperation> found = Collections.newSetFromMap(new IdentityHashMap<>());
    coordinates.forEach(each -> found.addAll(byCoordinate.getOrDefault(each, List.of())));
    return found;
  }

  /** The operations that use a member, also through an interface, a result or a variable. */
  public Set<UsedOperation> using(Member member) {
    var coordinate = member.coordinate();
    var owner = schema.types.get(coordinate.substring(0, Math.max(0, coordinate.indexOf('.'))));
    return using(owner == null ? Set.of(coordinate) : Coordinates.reaching(owner, coordinate));
  }

  /** What the operations name and the schema lacks. */
  public Set<String> missing() {
    return missing;
  }
}
