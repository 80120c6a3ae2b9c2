package dev.tandemgraph.cli.check;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.cli.compose.Graph;
import dev.tandemgraph.federation.checks.diff.Change;
import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The subgraphs whose schemas a change edits, adds or removes. */
final class Edits {
  private final Graph proposed;
  private final Map<String, SubgraphSource> before;
  private final Map<String, SubgraphSource> after;
  private final Set<String> edited = new TreeSet<>();
  private final Map<SubgraphSource, Map<String, Position>> places = new HashMap<>();

  Edits(Graph live, Graph proposed) {
    this.proposed = proposed;
    before = byName(live);
    after = byName(proposed);
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(
            name ->
                !before.containsKey(name) || !after.containsKey(name) || schemasOf(name).size() > 1)
        .forEach(edited::add);
  }

  /** Those that remain: the author of a removed subgraph has no say, as in the cluster. */
  List<String> subgraphs() {
    return edited.stream().filter(after::containsKey).toList();
  }

  /** A subgraph's schema before and after the change, once if they are the same. */
  List<String> schemasOf(String subgraph) {
    return Stream.of(before, after)
        .filter(side -> side.containsKey(subgraph))
        .map(side -> requireNonNull(side.get(subgraph)).sdl())
        .distinct()
        .toList();
  }

  /** Where a change shows in the proposed files: at the thing itself, or else at what held it. */
  @Nullable Location placeOf(Change change) {
    var coordinate = change.coordinate();
    var holders = new ArrayList<>(subgraphs());
    holders.sort(
        comparing(
            name ->
                !defines(before.get(name), coordinate) && !defines(after.get(name), coordinate)));
    for (var name : holders) {
      var source = requireNonNull(after.get(name));
      var place =
          Stream.of(coordinate, coordinate.replaceFirst("(?<=.)@.*", ""), change.typeName())
              .map(placesIn(source)::get)
              .filter(Objects::nonNull)
              .findFirst()
              .or(
                  () ->
                      defines(before.get(name), coordinate)
                          ? Optional.of(new Position(name, 1, 1))
                          : Optional.empty());
      if (place.isPresent()) {
        return proposed.inFile(
            new Location(name, source.file(), place.get().line(), place.get().column()));
      }
    }
    return null;
  }

  private boolean defines(@Nullable SubgraphSource subgraph, String coordinate) {
    return subgraph != null && placesIn(subgraph).containsKey(coordinate);
  }

  private Map<String, Position> placesIn(SubgraphSource subgraph) {
    return places.computeIfAbsent(
        subgraph, source -> Coordinates.positionsIn(SdlParser.parse(source.sdl(), source.file())));
  }

  private static Map<String, SubgraphSource> byName(Graph graph) {
    return graph.subgraphs().stream().collect(toMap(SubgraphSource::name, source -> source));
  }
}
