package dev.tandemgraph.cli.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.rollout.Request.Action;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResourceList;
import io.fabric8.kubernetes.api.model.ListMeta;
import io.fabric8.kubernetes.api.model.ListOptionsBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.Watcher;
import io.fabric8.kubernetes.client.WatcherException;
import io.fabric8.kubernetes.client.dsl.FilterWatchListDeletable;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * What is kept of the objects of one list, up to date through a watch. The client's informers do
 * not serve here: they reconnect in silence, and a page has to say when it is out of date.
 */
final class Watched<T extends HasMetadata, V> implements AutoCloseable {
  private static final long PAGE_SIZE = 250;

  /** A connection that died without a word is found when the watch is renewed. */
  private static final Duration RENEWAL = Duration.ofSeconds(20);

  enum State {
    LOADING(0),
    WATCHING(0),
    /** Lists work and watches do not, so the list is read again and again. */
    LISTING(5),
    FORBIDDEN(30),
    NOT_INSTALLED(30),
    LOST(1);

    private final int secondsToNextTry;

    State(int secondsToNextTry) {
      this.secondsToNextTry = secondsToNextTry;
    }
  }

  record Status(State state, String problem) {}

  private final FilterWatchListDeletable<T, ? extends KubernetesResourceList<T>, ?> source;
  private final Function<T, V> keep;
  private final Changes changes;
  private final String server;
  private final Thread thread = new Thread(this::run, "watch");

  /** By namespace, and then by name. */
  private volatile Map<String, Map<String, V>> objects = Map.of();

  private volatile Status status = new Status(State.LOADING, "");
  private volatile String version = "";
  private volatile boolean forbidden;
  private volatile boolean closed;

  Watched(
      FilterWatchListDeletable<T, ? extends KubernetesResourceList<T>, ?> source,
      Function<T, V> keep,
      Changes changes,
      String server) {
    this.source = source;
    this.keep = keep;
    this.changes = changes;
    this.server = server;
    thread.setDaemon(true);
    thread.start();
  }

  Status status() {
    return status;
  }

  /** As the API server last said, even if it cannot be heard now. */
  boolean isForbidden() {
    return forbidden;
  }

  List<V> all() {
    return objects.values().stream().flatMap(names -> names.values().stream()).toList();
  }

  List<V> in(String namespace) {
    return List.copyOf(objects.getOrDefault(namespace, Map.of()).values());
  }

  Optional<V> get(Key key) {
    return Optional.ofNullable(objects.getOrDefault(key.namespace(), Map.of()).get(key.name()));
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run() {
    try {
      while (!closed) {
        follow();
        TimeUnit.SECONDS.sleep(Math.max(1, status.state().secondsToNextTry));
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lists, and watches for as long as that works. */
  private void follow() throws InterruptedException {
    boolean justListed = false;
    try {
      list();
      justListed = true;
      report(status.state() == State.LISTING ? State.LISTING : State.WATCHING, "");
      while (!closed && watch()) {
        justListed = false;
      }
    } catch (KubernetesClientException e) {
      State state =
          justListed
              ? State.LISTING
              : switch (e.getCode()) {
                case HttpURLConnection.HTTP_FORBIDDEN -> State.FORBIDDEN;
                case HttpURLConnection.HTTP_NOT_FOUND -> State.NOT_INSTALLED;
                default -> State.LOST;
              };
      if (state == State.FORBIDDEN || state == State.NOT_INSTALLED) {
        objects = Map.of();
      }
      report(state, ClusterOptions.explain(e, server));
    } catch (RuntimeException e) {
      report(State.LOST, e.toString());
    }
  }

  private void list() {
    var listed = new ConcurrentHashMap<String, Map<String, V>>();
    String next = null;
    do {
      var page =
          source.list(new ListOptionsBuilder().withLimit(PAGE_SIZE).withContinue(next).build());
      page.getItems().forEach(object -> put(listed, object));
      var metadata = requireNonNullElse(page.getMetadata(), new ListMeta());
      version = metadata.getResourceVersion();
      next = metadata.getContinue();
    } while (next != null && !next.isEmpty());
    objects = listed;
  }

  /** False if the watch ended before its time. The next list then tells why. */
  private boolean watch() throws InterruptedException {
    var ended = new CountDownLatch(1);
    var options =
        new ListOptionsBuilder().withResourceVersion(version).withAllowWatchBookmarks(true).build();
    var watcher =
        new Watcher<T>() {
          @Override
          public void eventReceived(Action action, T object) {
            apply(action, object);
          }

          @Override
          public void onClose(WatcherException cause) {
            ended.countDown();
          }
        };
    try (var unused = source.watch(options, watcher)) {
      report(State.WATCHING, "");
      return !ended.await(RENEWAL.toSeconds(), TimeUnit.SECONDS);
    }
  }

  private void apply(Watcher.Action action, T object) {
    var metadata = object.getMetadata();
    if (action == Watcher.Action.DELETED) {
      objects.computeIfPresent(
          metadata.getNamespace(),
          (namespace, names) -> {
            names.remove(metadata.getName());
            return names.isEmpty() ? null : names;
          });
    } else if (action == Watcher.Action.ADDED || action == Watcher.Action.MODIFIED) {
      put(objects, object);
    }
    version = metadata.getResourceVersion();
    changes.signal();
  }

  private void put(Map<String, Map<String, V>> into, T object) {
    into.computeIfAbsent(object.getMetadata().getNamespace(), unused -> new ConcurrentHashMap<>())
        .put(object.getMetadata().getName(), keep.apply(object));
  }

  private void report(State state, String problem) {
    forbidden = state == State.LOST ? forbidden : state == State.FORBIDDEN;
    status = new Status(state, problem);
    changes.signal();
  }
}
