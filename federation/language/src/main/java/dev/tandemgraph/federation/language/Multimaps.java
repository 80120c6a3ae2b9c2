package dev.tandemgraph.federation.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps from a key to a list. */
public final class Multimaps {
  private Multimaps() {}

  public static <K, V> void add(Map<K, List<V>> map, K key, V value) {
    Cancellation.check();
    List<V> values = map.get(key);
    if (values == null) {
      values = new ArrayList<>(2);
      map.put(key, values);
    }
    values.add(value);
  }
}
