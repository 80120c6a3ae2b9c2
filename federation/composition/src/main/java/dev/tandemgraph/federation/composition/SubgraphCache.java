package dev.tandemgraph.federation.composition;

import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.reader.SubgraphReader;
import dev.tandemgraph.federation.composition.reader.UpgradePlan;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Names;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers recently read subgraphs by name and text, up to a share of the heap. Thread-safe. */
final class SubgraphCache {
  private static final long MAX_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20);

  /** Roughly what the definitions take that even the smallest subgraph is given. */
  private static final int BYTES_PER_SUBGRAPH = 20_000;

  /** Roughly what each name in a text becomes. */
  private static final int BYTES_PER_WORD = 150;

  /** The outcome of reading; there is a subgraph exactly when there are no errors. */
  record Reading(@Nullable Subgraph subgraph, Problems problems) {}

  private record Entry(Reading reading, long bytes) {}

  private final Map<List<Object>, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  Reading read(SubgraphSource source) {
    return remembered(
        List.of(source.sdl(), source.name()),
        problems -> SubgraphReader.read(source.name(), source.sdl(), problems));
  }

  Reading upgrade(SubgraphSource source, UpgradePlan plan) {
    return remembered(
        List.of(source.sdl(), source.name(), plan),
        problems -> SubgraphReader.upgrade(source.name(), source.sdl(), plan, problems));
  }

  private Reading remembered(List<Object> key, Function<Problems, @Nullable Subgraph> reader) {
    Entry entry = find(key);
    if (entry == null) {
      Problems problems = new Problems();
      entry =
          new Entry(
              new Reading(reader.apply(problems), problems), weight((String) key.get(0), problems));
      keep(key, entry);
    }
    return entry.reading();
  }

  private synchronized @Nullable Entry find(List<Object> key) {
    return entries.get(key);
  }

  private synchronized void keep(List<Object> key, Entry entry) {
    if (entry.bytes() <= MAX_BYTES && entries.putIfAbsent(key, entry) == null) {
      bytes += entry.bytes();
    }
    Iterator<Entry> oldest = entries.values().iterator();
    while (bytes > MAX_BYTES) {
      bytes -= oldest.next().bytes();
      oldest.remove();
    }
  }

  private static long weight(String sdl, Problems problems) {
    long words = 0;
    for (int i = 1; i < sdl.length(); i++) {
      words += Names.isPart(sdl.charAt(i)) && !Names.isPart(sdl.charAt(i - 1)) ? 1 : 0;
    }
    long weight = BYTES_PER_SUBGRAPH + 2L * sdl.length() + BYTES_PER_WORD * words;
    for (Diagnostic error : problems.errors()) {
      weight += BYTES_PER_WORD + error.message().length();
    }
    return weight;
  }
}
