package dev.tandemgraph.operator.analysis;

/** Some of one release's requests. The histogram holds those that succeeded after the warm-up. */
record Counts(long requests, long failures, Histogram latency) {
  static final Counts NONE = new Counts(0, 0, Histogram.EMPTY);

  Rate errors() {
    return new Rate(Math.min(failures, requests), requests);
  }

  Counts plus(Counts other) {
    return new Counts(
        requests + other.requests, failures + other.failures, latency.plus(other.latency));
  }

  /** Nothing, if the counters have been reset in between. */
  Counts since(Counts earlier) {
    return requests < earlier.requests || failures < earlier.failures
        ? NONE
        : new Counts(
            requests - earlier.requests,
            failures - earlier.failures,
            latency.since(earlier.latency));
  }
}
