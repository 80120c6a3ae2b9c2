package dev.tandemgraph.federation.connectors.runtime;

import dev.tandemgraph.federation.connectors.rest.CallLimits;
import dev.tandemgraph.federation.connectors.schema.Connector;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of one GraphQL request. Nothing in it is shared with another. */
final class Operation {
  private final Backend backend;
  private final Function<String, List<String>> clientHeaders;
  private final Calls calls;
  private final Batches batches = new Batches(this);
  private final Set<String> failed = ConcurrentHashMap.newKeySet();
  private final @Nullable DebugLog debug;

  Operation(Backend backend, Function<String, List<String>> clientHeaders) {
    this.backend = backend;
    this.clientHeaders = clientHeaders;
    calls = new Calls(backend.client(), new CallLimits(backend.settings().timeout()));
    debug = backend.settings().debug() ? new DebugLog(backend.settings().secrets()) : null;
  }

  Backend backend() {
    return backend;
  }

  Calls calls() {
    return calls;
  }

  Batches batches() {
    return batches;
  }

  @Nullable DebugLog debug() {
    return debug;
  }

  List<String> clientHeader(String name) {
    List<String> values = clientHeaders.apply(name);
    if (debug != null) {
      debug.protect(name, values);
    }
    return values;
  }

  /** Keeps an outage from writing a log line for each item of a list. */
  boolean isFirstFailureOf(Connector connector) {
    return failed.add(connector.coordinate());
  }
}
