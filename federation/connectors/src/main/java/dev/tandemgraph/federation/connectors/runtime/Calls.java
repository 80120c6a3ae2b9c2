package dev.tandemgraph.federation.connectors.runtime;

import dev.tandemgraph.federation.connectors.rest.CallException;
import dev.tandemgraph.federation.connectors.rest.CallLimits;
import dev.tandemgraph.federation.connectors.rest.RestClient;
import dev.tandemgraph.federation.connectors.rest.RestRequest;
import dev.tandemgraph.federation.connectors.rest.RestResponse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/**
 * The HTTP calls of one operation. It makes identical calls once, bounds them, and knows when the
 * operation is idle: when nothing is executing or awaited, so that no batch can grow any more.
 */
final class Calls {
  private static final int MAX_CONCURRENT = 32;
  private static final int MAX_TOTAL = 10_000;

  private final RestClient client;
  private final CallLimits limits;
  private final Map<RestRequest, CompletableFuture<RestResponse>> shared = new HashMap<>();
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private final List<Runnable> idleTasks = new ArrayList<>();
  private int total;
  private int inFlight;

  /** Unfinished calls, and one for the code that starts the operation or runs idle tasks. */
  private int busy = 1;

  Calls(RestClient client, CallLimits limits) {
    this.client = client;
    this.limits = limits;
  }

  /** A mutation is always sent, and what was read before it is read afresh after it. */
  CompletableFuture<RestResponse> send(RestRequest request, boolean isMutation) {
    var result = new CompletableFuture<RestResponse>();
    synchronized (this) {
      if (isMutation) {
        shared.clear();
      } else if (shared.containsKey(request)) {
        return shared.get(request);
      }
      if (++total > MAX_TOTAL) {
        throw new CallException("The operation needs more than " + MAX_TOTAL + " calls");
      }
      if (!isMutation) {
        shared.put(request, result);
      }
      busy++;
      if (inFlight == MAX_CONCURRENT) {
        waiting.add(() -> start(request, result));
        return result;
      }
      inFlight++;
    }
    start(request, result);
    return result;
  }

  synchronized void whenIdle(Runnable task) {
    idleTasks.add(task);
  }

  /** Ends one piece of work. The starter of the operation calls this once it has returned. */
  void release() {
    List<Runnable> tasks;
    synchronized (this) {
      if (--busy > 0 || idleTasks.isEmpty()) {
        return;
      }
      tasks = List.copyOf(idleTasks);
      idleTasks.clear();
      busy = 1;
    }
    tasks.forEach(Runnable::run);
    release();
  }

  private void start(RestRequest request, CompletableFuture<RestResponse> result) {
    var unused =
        client
            .send(request, limits)
            .whenComplete(
                (response, failure) -> {
                  startNext();
                  // Completing runs the rest of the query, as far as it gets without waiting.
                  if (failure == null) {
                    result.complete(response);
                  } else {
                    result.completeExceptionally(failure);
                  }
                  release();
                });
  }

  private synchronized void startNext() {
    Runnable next = waiting.poll();
    if (next == null) {
      inFlight--;
    } else {
      client.executor().execute(next);
    }
  }
}
