package dev.tandemgraph.federation.checks.usage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What is known of the operations that clients run, from one source or several.
 *
 * @param files how many files gave operations or fragments
 * @param watchedSinceAdded the coordinates whose whole history is known, whatever the coverage
 */
public record Usage(
    List<UsedOperation> operations,
    Coverage coverage,
    List<String> warnings,
    int files,
    List<Unread> unread,
    Set<String> watchedSinceAdded) {
  public static final Usage NONE = new Usage(List.of(), Coverage.NONE, List.of());

  public Usage(List<UsedOperation> operations, Coverage coverage, List<String> warnings) {
    this(operations, coverage, warnings, 0, List.of(), Set.of());
  }

  public Usage {
    watchedSinceAdded = unread.stream().anyMatch(Unread::mayHideUse) ? Set.of() : watchedSinceAdded;
  }

  public static Usage declared(List<UsedOperation> operations) {
    return operations.isEmpty() ? NONE : new Usage(operations, Coverage.DECLARED, List.of());
  }

  public Usage plus(Usage other) {
    boolean better = other.coverage.level().compareTo(coverage.level()) > 0;
    return new Usage(
        concat(operations, other.operations),
        better ? other.coverage : coverage,
        concat(warnings, other.warnings),
        files + other.files,
        concat(unread, other.unread),
        Set.copyOf(concat(watchedSinceAdded, other.watchedSinceAdded)));
  }

  /**
   * Adds the clients of another graph. Unlike with {@link #plus}, neither can vouch for the other,
   * so usage is known only if both are. The exception is a graph that nobody calls, as is common in
   * staging.
   */
  public Usage and(String graph, Usage other) {
    // An addition's whole history must be known in each graph whose usage is not known anyway.
    var confined = new HashSet<>(coverage.known() ? other.watchedSinceAdded : watchedSinceAdded);
    if (!other.coverage.known()) {
      confined.retainAll(other.watchedSinceAdded);
    }
    String detail = other.coverage.detail();
    Coverage both = coverage;
    boolean idle = coverage.level() == Coverage.Level.NO_TRAFFIC;
    if (idle && other.coverage.known()) {
      both = new Coverage(other.coverage.level(), detail + " in " + graph);
    } else if (coverage.known() && other.coverage.known()) {
      both = new Coverage(coverage.level(), coverage.detail() + ", and " + detail + " in " + graph);
    } else if (!other.coverage.known()) {
      both =
          Coverage.unread(
              (coverage.known() || idle ? "" : coverage.detail() + ", and ")
                  + "for "
                  + graph
                  + ", "
                  + detail);
    }
    return new Usage(
        concat(
            operations, other.operations.stream().map(operation -> operation.in(graph)).toList()),
        both,
        concat(warnings, other.warnings.stream().map(warning -> graph + ": " + warning).toList()),
        files + other.files,
        concat(unread, other.unread),
        Set.copyOf(confined));
  }

  /** Counts further files, and what could not be read in them. */
  public Usage from(int moreFiles, List<Unread> moreUnread) {
    var verdict =
        moreUnread.stream()
            .filter(Unread::mayHideUse)
            .findFirst()
            .map(first -> Coverage.unread(first.place() + " could not be read, and may hide a use"))
            .orElse(Coverage.NONE);
    return plus(new Usage(List.of(), verdict, List.of(), moreFiles, moreUnread, Set.of()));
  }

  public Usage withWarning(String warning) {
    return plus(new Usage(List.of(), Coverage.NONE, List.of(warning)));
  }

  /** The same operations, of which no more is known than this coverage says. */
  public Usage with(Coverage other) {
    return new Usage(operations, other, warnings, files, unread, Set.of());
  }

  public Usage withoutClients(Set<String> clients) {
    if (clients.isEmpty()) {
      return this;
    }
    var kept =
        operations.stream()
            .map(operation -> operation.without(clients))
            .filter(operation -> operation.declaredIn() != null || !operation.calls().isEmpty())
            .toList();
    return new Usage(kept, coverage, warnings, files, unread, watchedSinceAdded);
  }

  private static <T> List<T> concat(Collection<T> first, Collection<T> second) {
    var both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
