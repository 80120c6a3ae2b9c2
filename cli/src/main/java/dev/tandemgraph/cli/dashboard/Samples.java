package dev.tandemgraph.cli.dashboard;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.rollout.CanaryRollout;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The readings of running rollouts over time. A rollout's status holds only the latest. */
final class Samples {
  private static final int MOST_ROLLOUTS = 50;
  static final int MOST_SAMPLES = 240;

  record Sample(Instant at, int step, List<Reading> readings) {}

  /** By the rollout's uid, and the longest unchanged first. */
  private final Map<String, List<Sample>> rollouts = new LinkedHashMap<>();

  synchronized void record(CanaryRollout rollout, Instant now) {
    var evidence = rollout.getStatus().evidence();
    List<Sample> samples = new ArrayList<>(of(rollout));
    if (evidence.isEmpty() || (samples.isEmpty() && rollout.getStatus().phase().finished())) {
      return;
    }
    var latest = evidence.get(evidence.size() - 1);
    if (!samples.isEmpty()
        && samples.get(samples.size() - 1).readings().equals(latest.readings())) {
      return;
    }
    samples.add(new Sample(now, latest.step(), latest.readings()));
    // A long rollout keeps its whole span, more coarsely.
    int stride = samples.size() > MOST_SAMPLES ? 2 : 1;
    String uid = rollout.getMetadata().getUid();
    rollouts.remove(uid);
    rollouts.put(
        uid,
        IntStream.range(0, samples.size())
            .filter(i -> i % stride == 0)
            .mapToObj(samples::get)
            .toList());
    if (rollouts.size() > MOST_ROLLOUTS) {
      rollouts.remove(rollouts.keySet().iterator().next());
    }
  }

  synchronized List<Sample> of(CanaryRollout rollout) {
    return rollouts.getOrDefault(rollout.getMetadata().getUid(), List.of());
  }
}
