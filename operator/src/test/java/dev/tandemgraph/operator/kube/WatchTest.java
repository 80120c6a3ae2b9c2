package dev.tandemgraph.operator.kube;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import io.fabric8.kubernetes.client.informers.impl.cache.CacheImpl;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatchTest {
  @Test
  void anObjectThatIsBeingUpdatedIsNeverMissingFromAnIndex() {
    var cache = new CacheImpl<ConfigMap>();
    ConfigMap object =
        new ConfigMapBuilder()
            .withNewMetadata()
            .withNamespace("team")
            .withName("a")
            .endMetadata()
            .build();
    cache.put(object);

    var updates =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, 200_000).forEach(unused -> cache.put(object)));
    int missed = 0;
    do {
      missed += Watch.byIndex(cache, Cache.NAMESPACE_INDEX, "team").isEmpty() ? 1 : 0;
    } while (!updates.isDone());

    assertThat(missed).isZero();
  }
}
