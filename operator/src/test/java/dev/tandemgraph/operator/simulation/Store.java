package dev.tandemgraph.operator.simulation;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;

/**
 * One kind of object as the API server has it, and as a watcher sees it: the same writes in the
 * same order, but later. Values are never changed, so their identity serves as resourceVersion.
 */
final class Store<V> {
  /** The API server said no. */
  static final class RefusedException extends RuntimeException {
    RefusedException() {
      super(null, null, false, false);
    }
  }

  private record Write<V>(String name, V value) {}

  final Map<String, V> live = new LinkedHashMap<>();
  final Map<String, V> seen = new LinkedHashMap<>();

  private final Time time;
  private final BiConsumer<String, V> onWrite;
  private final Queue<Write<V>> unseen = new ArrayDeque<>();
  private int stalledUntil;
  private int refusesUntil;
  private int deliveries;

  Store(Time time, BiConsumer<String, V> onWrite) {
    this.time = time;
    this.onWrite = onWrite;
  }

  /** A write by anyone but the operator. Null deletes. */
  void set(String name, V value) {
    put(live, name, value);
    unseen.add(new Write<>(name, value));
    onWrite.accept(name, value);
  }

  /** A write by the operator, which may be refused. */
  void write(String name, V value) {
    if (time.now() < refusesUntil) {
      throw new RefusedException();
    }
    set(name, value);
  }

  void apply(String name, V value) {
    if (!Objects.equals(live.get(name), value)) {
      write(name, value);
    }
  }

  /** Returns false, as a conflict, if {@code read} is not the latest version. */
  boolean replace(String name, V read, V value) {
    if (live.get(name) != read) {
      return false;
    }
    write(name, value);
    return true;
  }

  /**
   * Deletes an object whose watchers go on with the last version, as routers do with their file.
   */
  void lose(String name) {
    live.remove(name);
    deliveries++;
  }

  boolean isBehind() {
    return !unseen.isEmpty();
  }

  /** Until when its watcher lags, or it refuses writes. */
  int faultyUntil() {
    return Math.max(stalledUntil, refusesUntil);
  }

  boolean hasNews() {
    return !unseen.isEmpty() && time.now() >= stalledUntil;
  }

  void deliver() {
    Write<V> write = unseen.remove();
    put(seen, write.name(), write.value());
    deliveries++;
  }

  int writes() {
    return deliveries + unseen.size();
  }

  /** Grows whenever the watcher sees a change. */
  int deliveries() {
    return deliveries;
  }

  /** As a new process does, with a list. */
  void catchUp() {
    stalledUntil = 0;
    while (hasNews()) {
      deliver();
    }
  }

  void stall(int seconds) {
    stalledUntil = time.in(seconds);
  }

  void refuse(int seconds) {
    refusesUntil = time.in(seconds);
  }

  private static <V> void put(Map<String, V> objects, String name, V value) {
    if (value == null) {
      objects.remove(name);
    } else {
      objects.put(name, value);
    }
  }
}
