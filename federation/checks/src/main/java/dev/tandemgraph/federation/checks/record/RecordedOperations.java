package dev.tandemgraph.federation.checks.record;

import static java.util.Comparator.comparingLong;

import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Operations with their callers. An operation that loses its place is folded into a tally for each
 * coordinate that it uses. The schema bounds those, so no flood can erase a use.
 */
final class RecordedOperations {
  private static final int DETAILED_CALLERS = 20;
  private static final int NAMED_CALLERS = 40;
  private static final int FOLDED_CALLERS = 8;

  /** The stored form of an operation. */
  record Stored(String document, List<String> coordinates, List<Tally.Stored> callers) {}

  private record Entry(
      String document, Operation operation, List<String> coordinates, Tally tally) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Tally> folded = new TreeMap<>();

  void add(Stored added, long sliceMillis) {
    var known = entries.get(added.document);
    var operation = known == null ? parse(added.document) : known.operation;
    if (operation == null) {
      added.coordinates.forEach(coordinate -> fold(coordinate, added.callers, sliceMillis));
      return;
    }
    var tally = known == null ? new Tally(DETAILED_CALLERS, NAMED_CALLERS) : known.tally;
    tally.addAll(added.callers, sliceMillis);
    entries.put(added.document, new Entry(added.document, operation, added.coordinates, tally));
  }

  void fold(String coordinate, List<Tally.Stored> callers, long sliceMillis) {
    folded
        .computeIfAbsent(coordinate, unused -> new Tally(0, FOLDED_CALLERS))
        .addAll(callers, sliceMillis);
  }

  /** Keeps first the operations that alone show some coordinate in use, then the busiest. */
  void limitTo(int maxOperations, long maxCharacters, long sliceMillis) {
    if (entries.size() <= maxOperations && characters() <= maxCharacters) {
      return;
    }
    var busiestFirst = new ArrayList<>(entries.values());
    busiestFirst.sort(comparingLong((Entry entry) -> entry.tally.count()).reversed());
    var covered = new HashSet<String>();
    var ranked = new ArrayList<Entry>();
    var others = new ArrayList<Entry>();
    busiestFirst.forEach(entry -> (covered.addAll(entry.coordinates) ? ranked : others).add(entry));
    ranked.addAll(others);
    int kept = 0;
    long room = maxCharacters;
    for (var entry : ranked) {
      if (kept < maxOperations && entry.document.length() <= room) {
        kept++;
        room -= entry.document.length();
      } else {
        entries.remove(entry.document);
        var callers = entry.tally.stored();
        entry.coordinates.forEach(coordinate -> fold(coordinate, callers, sliceMillis));
      }
    }
  }

  /** The last resort for a very large schema: one count and one time for each coordinate. */
  void forgetFoldedCallers() {
    folded.replaceAll(
        (coordinate, tally) -> {
          var nameless = new Tally(0, 0);
          nameless.addAll(tally.stored(), Long.MAX_VALUE);
          return nameless;
        });
  }

  void dropBefore(long start) {
    entries.values().forEach(entry -> entry.tally.dropBefore(start));
    entries.values().removeIf(entry -> entry.tally.isEmpty());
    folded.values().forEach(tally -> tally.dropBefore(start));
    folded.values().removeIf(Tally::isEmpty);
  }

  List<UsedOperation> since(long start) {
    var used = new ArrayList<UsedOperation>();
    entries
        .values()
        .forEach(
            entry -> used.add(UsedOperation.called(entry.operation, entry.tally.since(start))));
    folded.forEach(
        (coordinate, tally) -> used.add(UsedOperation.folded(coordinate, tally.since(start))));
    used.removeIf(operation -> operation.calls().isEmpty());
    return used;
  }

  int size() {
    return entries.size();
  }

  List<Stored> storedOperations() {
    return entries.values().stream()
        .map(entry -> new Stored(entry.document, entry.coordinates, entry.tally.stored()))
        .toList();
  }

  Map<String, List<Tally.Stored>> storedFolded() {
    var stored = new LinkedHashMap<String, List<Tally.Stored>>();
    folded.forEach((coordinate, tally) -> stored.put(coordinate, tally.stored()));
    return stored;
  }

  private long characters() {
    return entries.keySet().stream().mapToLong(String::length).sum();
  }

  private static @Nullable Operation parse(String document) {
    try {
      return OperationParser.parse(document, "operation").operations().stream()
          .findFirst()
          .orElse(null);
    } catch (InvalidInputException tooDeep) {
      return null;
    }
  }
}
