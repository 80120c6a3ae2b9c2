package dev.tandemgraph.federation.checks.source;

import dev.tandemgraph.federation.checks.usage.Caller;
import dev.tandemgraph.federation.checks.usage.Calls;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.InvalidInputException;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Usage from the access logs of any router or proxy, read a line at a time and in any order. */
public final class AccessLog {
  private static final int MAX_DISTINCT_REQUESTS = 1_000_000;

  /** The calls of one request text, by caller and slice of the window. */
  private record LoggedRequest(String firstPlace, Map<CallerSlice, Calls> calls) {}

  private record CallerSlice(Caller caller, long slice) {}

  private final long sliceMillis;
  private final Map<String, String> documentsById = new HashMap<>();
  private final Map<LogLine.Request, LoggedRequest> requests = new LinkedHashMap<>();

  /** Where the log shows a request but not its operation, by time. */
  private final NavigableMap<Instant, String> hidden = new TreeMap<>();

  private @Nullable Instant first;
  private @Nullable Instant last;

  /** The manifests give the documents of requests that carry only an id. */
  public AccessLog(Duration window, List<Manifest> manifests) {
    sliceMillis = Math.max(1, window.toMillis() / 8);
    manifests.forEach(manifest -> documentsById.putAll(manifest.documents()));
  }

  public void add(String text, String file, long lineNumber) {
    var line = LogLine.parse(text.strip());
    var time = line.time();
    if (line.bodyMissing()) {
      hidden.putIfAbsent(
          time == null ? Instant.MAX : time,
          file + ":" + lineNumber + " is a POST without its body");
    }
    for (var request : line.requests()) {
      if (time != null) {
        first = first == null || time.isBefore(first) ? time : first;
        last = last == null || time.isAfter(last) ? time : last;
      }
      if (!request.id().isEmpty() && !request.query().isEmpty()) {
        documentsById.putIfAbsent(request.id(), request.query());
      }
      long slice = time == null ? -1 : time.toEpochMilli() / sliceMillis;
      requests
          .computeIfAbsent(
              request, unused -> new LoggedRequest(file + ":" + lineNumber, new HashMap<>(2)))
          .calls
          .merge(
              new CallerSlice(line.caller(), slice),
              new Calls(line.caller(), 1, time),
              Calls::plus);
    }
    if (requests.size() > MAX_DISTINCT_REQUESTS) {
      throw new InvalidInputException(
          file
              + ":"
              + lineNumber
              + ": more than "
              + MAX_DISTINCT_REQUESTS
              + " distinct operations");
    }
  }

  /** The window ends where the log does, which must be within a window of now. */
  public Usage usage(Duration window, Instant now) {
    var start = last == null ? Instant.MIN : (last.isAfter(now) ? now : last).minus(window);
    var used = new ArrayList<UsedOperation>();
    var gaps = new ArrayList<>(hidden.tailMap(start).values());
    var unreadable = new ArrayList<String>();
    requests.forEach(
        (request, seen) -> {
          var calls =
              seen.calls.values().stream()
                  .filter(each -> each.last() == null || !each.last().isBefore(start))
                  .toList();
          var text = request.query().isEmpty() ? documentsById.get(request.id()) : request.query();
          if (calls.isEmpty()) {
            return;
          }
          if (text == null) {
            gaps.add(seen.firstPlace + " has the id of a persisted query that is in no manifest");
            return;
          }
          try {
            for (var operation : OperationParser.parse(text, "query").operations()) {
              if (request.operationName().isEmpty()
                  || request.operationName().equals(operation.name())
                  || operation.name().isEmpty()) {
                used.add(UsedOperation.called(operation, calls));
              }
            }
          } catch (InvalidInputException e) {
            unreadable.add(seen.firstPlace + " (" + e.getMessage() + ")");
          }
        });
    var warnings =
        unreadable.isEmpty()
            ? List.<String>of()
            : List.of(
                "Some logged queries were skipped because they are malformed or cut short:  "
                    + unreadable.size()
                    + ", the first at "
                    + unreadable.get(0));
    return new Usage(used, coverage(gaps, used.isEmpty(), window, now), warnings);
  }

  private Coverage coverage(List<String> gaps, boolean empty, Duration window, Instant now) {
    if (!gaps.isEmpty()) {
      return Coverage.lacking("the log has requests whose operation is unknown:  " + gaps.get(0));
    }
    if (empty) {
      return Coverage.lacking("the log shows no GraphQL request that can be read");
    }
    if (first == null || last == null) {
      return Coverage.lacking("the log has no times, so its length is unknown");
    }
    return Coverage.ofTraffic(Duration.between(first, last), last, window, now);
  }
}
