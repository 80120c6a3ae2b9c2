package dev.tandemgraph.operator.kube;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ListOptionsBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.FilterWatchListDeletable;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import io.fabric8.kubernetes.client.informers.cache.Indexer;
import io.fabric8.kubernetes.client.informers.cache.ReducedStateItemStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A cache of one kind of object across the watched namespaces. Treat what it returns as read-only.
 */
public final class Watch<T extends HasMetadata> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);
  private static final long PAGE_SIZE = 250;
  private static final String OWNER_INDEX = "owner";

  /** Which objects to cache, and how much of each. */
  enum Scope {
    ALL,
    /** Those that Tandem generated. */
    GENERATED,
    /** Only names and versions, which tell when to read an object again. */
    VERSIONS
  }

  private final String plural;
  private final List<FilterWatchListDeletable<T, ?, ?>> places = new ArrayList<>();
  private final List<SharedIndexInformer<T>> informers = new ArrayList<>();

  Watch(KubernetesClient client, Class<T> type, Set<String> namespaces, Scope scope) {
    plural = HasMetadata.getPlural(type);
    var all = client.resources(type);
    Map<String, String> labels =
        scope == Scope.GENERATED ? Map.of(Labels.MANAGED_BY, Labels.TANDEM) : Map.of();
    if (namespaces.isEmpty()) {
      places.add(all.inAnyNamespace().withLabels(labels));
    }
    namespaces.forEach(namespace -> places.add(all.inNamespace(namespace).withLabels(labels)));
    places.forEach(place -> informers.add(place.withLimit(PAGE_SIZE).runnableInformer(0)));
    for (SharedIndexInformer<T> informer : informers) {
      informer.exceptionHandler(
          (started, failure) -> {
            LOG.warn("Watching {} failed: {}", plural, failure.toString());
            return started;
          });
      if (scope == Scope.VERSIONS) {
        informer
            .removeNamespaceIndex()
            .itemStore(
                new ReducedStateItemStore<>(
                    ReducedStateItemStore.NAME_KEY_STATE,
                    type,
                    client.getKubernetesSerialization()));
      } else {
        informer.addIndexers(Map.of(OWNER_INDEX, Watch::ownerKeys));
      }
    }
  }

  /** Returns once the cache is filled. */
  void start() {
    startInBackground().toList().forEach(Watch::await);
  }

  Stream<CompletableFuture<Void>> startInBackground() {
    return informers.stream().map(informer -> informer.start().toCompletableFuture());
  }

  static void await(CompletableFuture<Void> started) {
    try {
      started.join();
    } catch (CompletionException e) {
      throw KubernetesClientException.launderThrowable(requireNonNullElse(e.getCause(), e));
    }
  }

  boolean isWatching() {
    return informers.stream().allMatch(SharedIndexInformer::isWatching);
  }

  String plural() {
    return plural;
  }

  /** Throws whatever a new watch would meet. */
  void listOne() {
    places.forEach(place -> place.list(new ListOptionsBuilder().withLimit(1L).build()));
  }

  /** Whether a new watch could start. */
  boolean canList() {
    try {
      listOne();
      return true;
    } catch (KubernetesClientException e) {
      return false;
    }
  }

  public Optional<T> get(Key key) {
    return informers.stream()
        .map(informer -> informer.getStore().getByKey(key.toString()))
        .filter(Objects::nonNull)
        .findFirst();
  }

  public List<T> all() {
    return informers.stream().flatMap(informer -> informer.getStore().list().stream()).toList();
  }

  public List<T> in(String namespace) {
    return indexed(Cache.NAMESPACE_INDEX, namespace);
  }

  /** The object whose name a generated object's label stands for. */
  public List<T> labelled(Key label) {
    return get(label)
        .map(List::of)
        .orElseGet(
            () ->
                in(label.namespace()).stream()
                    .filter(
                        object -> Names.label(object.getMetadata().getName()).equals(label.name()))
                    .toList());
  }

  /** What was generated for a Supergraph. */
  public List<T> ofSupergraph(Key supergraph) {
    return indexed(
        OWNER_INDEX,
        ownerKey(supergraph.namespace(), Labels.SUPERGRAPH, Names.label(supergraph.name())));
  }

  /** What was generated for a Subgraph. */
  public List<T> ofSubgraph(Key subgraph) {
    return indexed(
        OWNER_INDEX, ownerKey(subgraph.namespace(), Labels.SUBGRAPH, Names.label(subgraph.name())));
  }

  /**
   * Calls the listener with each object that is added or deleted, and with both versions of one
   * that changes.
   */
  public void onChange(Consumer<T> listener) {
    onChange(
        (before, after) -> Stream.of(before, after).filter(Objects::nonNull).forEach(listener));
  }

  public void onDelete(Consumer<T> listener) {
    onChange(
        (before, after) -> {
          if (before != null && after == null) {
            listener.accept(before);
          }
        });
  }

  public void onChange(BiConsumer<@Nullable T, @Nullable T> listener) {
    informers.forEach(
        informer ->
            informer.addEventHandler(
                new ResourceEventHandler<T>() {
                  @Override
                  public void onAdd(T added) {
                    listener.accept(null, added);
                  }

                  @Override
                  public void onUpdate(T before, T after) {
                    listener.accept(before, after);
                  }

                  @Override
                  public void onDelete(T deleted, boolean finalStateUnknown) {
                    listener.accept(deleted, null);
                  }
                }));
  }

  @Override
  public void close() {
    informers.forEach(SharedIndexInformer::close);
  }

  private List<T> indexed(String index, String key) {
    return informers.stream()
        .flatMap(informer -> byIndex(informer.getIndexer(), index, key).stream())
        .toList();
  }

  /**
   * An update takes an object out of the index and puts it back, under the indexer's lock. A read
   * in between would take the object for deleted.
   */
  static <T> List<T> byIndex(Indexer<T> indexer, String index, String key) {
    synchronized (indexer) {
      return indexer.byIndex(index, key);
    }
  }

  private static List<String> ownerKeys(HasMetadata object) {
    return Stream.of(Labels.SUPERGRAPH, Labels.SUBGRAPH)
        .filter(label -> Labels.of(object, label) != null)
        .map(
            label -> ownerKey(object.getMetadata().getNamespace(), label, Labels.of(object, label)))
        .toList();
  }

  private static String ownerKey(String namespace, String label, @Nullable String value) {
    return namespace + " " + label + "=" + value;
  }
}
