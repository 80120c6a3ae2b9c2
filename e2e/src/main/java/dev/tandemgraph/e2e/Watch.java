package dev.tandemgraph.e2e;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one kind with kubectl, so that waiting costs nothing and no passing state is missed. */
final class Watch implements AutoCloseable {
  private final Command get;
  private final Map<String, JsonNode> current = new ConcurrentSkipListMap<>();
  private final List<JsonNode> history = new CopyOnWriteArrayList<>();
  private final List<Consumer<JsonNode>> listeners = new CopyOnWriteArrayList<>();
  private @Nullable Process process;
  private boolean closed;

  Watch(Command kubectlGet) {
    get = kubectlGet;
    var first = start().orElseThrow();
    var reader = new Thread(() -> follow(first));
    reader.setDaemon(true);
    reader.start();
  }

  /** The object of that name, or a missing node. */
  JsonNode get(String name) {
    return current.getOrDefault(name, MissingNode.getInstance());
  }

  List<JsonNode> all() {
    return List.copyOf(current.values());
  }

  /** Every state of every object so far, oldest first. */
  List<JsonNode> history() {
    return List.copyOf(history);
  }

  void onChange(Consumer<JsonNode> listener) {
    listeners.add(listener);
  }

  @Override
  public synchronized void close() {
    closed = true;
    requireNonNull(process).toHandle().destroy();
  }

  private synchronized Optional<Process> start() {
    if (closed) {
      return Optional.empty();
    }
    var command = get.with("--watch", "--output=json", "--output-watch-events");
    process = Unchecked.get(() -> command.builder().redirectError(Redirect.DISCARD).start());
    return Optional.of(process);
  }

  /** The API server ends a watch when it restarts, and when the kind's CRD changes. */
  private void follow(Process first) {
    for (var next = Optional.of(first); next.isPresent(); next = start()) {
      read(next.get());
      Unchecked.run(() -> Thread.sleep(500));
      var listed = get.with("--output=jsonpath={.items[*].metadata.name}").attempt();
      if (listed.exitCode() == 0) {
        current.keySet().retainAll(List.of(listed.out().split(" ")));
      }
    }
  }

  private void read(Process kubectl) {
    try (var events =
        Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(kubectl.getInputStream())) {
      while (events.hasNextValue()) {
        var event = events.nextValue();
        var object = event.path("object");
        history.add(object);
        listeners.forEach(listener -> listener.accept(object));
        if (event.path("type").asText().equals("DELETED")) {
          current.remove(Json.name(object));
        } else {
          current.put(Json.name(object), object);
        }
      }
    } catch (IOException cutOff) {
      // Closing the watch can end its output in the middle of an object.
    }
  }
}
