package dev.tandemgraph.federation.checks.usage;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Who uses something: one row for each operation name and client, the busiest first. */
public record Users(List<Row> rows) {
  public static final Users NONE = new Users(List.of());

  /** Either the calls of one client version, or the file that declares the operation. */
  public record Row(
      String operation,
      @Nullable Calls calls,
      SortedSet<String> pages,
      @Nullable String declaredIn,
      @Nullable String graph) {

    public long count() {
      return calls == null ? 0 : calls.count();
    }

    public @Nullable Instant last() {
      var last = calls == null ? null : calls.last();
      return last == null ? null : last.truncatedTo(ChronoUnit.SECONDS);
    }

    /** The client, or else the file, and its graph if that is another one. */
    public String who() {
      return (calls == null ? Objects.toString(declaredIn) : calls.caller().label())
          + (graph == null ? "" : " of " + graph);
    }

    public String describe() {
      if (calls == null) {
        return operation + " in " + who();
      }
      var times = count() == 1 ? "1 call" : count() + " calls";
      return operation
          + " from "
          + who()
          + " ("
          + times
          + (last() == null ? "" : ", last at " + last())
          + ")";
    }
  }

  public static Users of(Collection<UsedOperation> operations) {
    var rows = new ArrayList<Row>();
    Map<List<String>, Row> called = new HashMap<>();
    for (var operation : operations) {
      if (operation.declaredIn() != null) {
        rows.add(
            new Row(
                operation.name(),
                null,
                new TreeSet<>(),
                operation.declaredIn(),
                operation.graph()));
      }
      for (var calls : operation.calls()) {
        var caller = calls.caller();
        var pages =
            new TreeSet<>(caller.page().isEmpty() ? Set.<String>of() : Set.of(caller.page()));
        called.merge(
            List.of(
                operation.name(),
                caller.client(),
                caller.version(),
                Objects.toString(operation.graph(), "")),
            new Row(operation.name(), calls, pages, null, operation.graph()),
            (known, added) -> {
              known.pages.addAll(pages);
              var sum = Objects.requireNonNull(known.calls).plus(calls);
              return new Row(known.operation, sum, known.pages, null, known.graph);
            });
      }
    }
    rows.addAll(called.values());
    rows.sort(
        comparingLong(Row::count)
            .reversed()
            .thenComparing(Row::operation)
            .thenComparing(comparing(Row::who)));
    return new Users(rows);
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public long count() {
    return rows.stream().mapToLong(Row::count).sum();
  }

  public boolean declared() {
    return rows.stream().anyMatch(row -> row.declaredIn != null);
  }

  /** One line for each of the first rows, and one that counts the rest. */
  public List<String> describe(int limit) {
    var lines = new ArrayList<>(rows.stream().limit(limit).map(Row::describe).toList());
    if (rows.size() > limit) {
      lines.add("and " + (rows.size() - limit) + " more");
    }
    return lines;
  }
}
