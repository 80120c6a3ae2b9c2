package dev.tandemgraph.operator.scale;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the operator with many graphs. bench/scale/run gives it an empty API server. */
public final class ScaleBenchmark {
  private static final int CHANGES = 50;
  private static final int PREVIEWS = 100;
  private static final Duration IDLE = Duration.ofSeconds(35);
  private static final Duration STEP = Duration.ofSeconds(20);

  private final int count;
  private final Graphs graphs;
  private final OperatorProcess operator;
  private final SharedIndexInformer<Supergraph> supergraphs;
  private final SharedIndexInformer<CanaryRollout> rollouts;
  private final SharedIndexInformer<Preview> previews;
  private final BlockingQueue<ConfigMap> pinned = new LinkedBlockingQueue<>();
  private int version;

  private ScaleBenchmark(KubernetesClient client, OperatorProcess operator, int count) {
    this.count = count;
    this.operator = operator;
    graphs = new Graphs(client);
    supergraphs = client.resources(Supergraph.class).inform();
    previews = client.resources(Preview.class).inform();
    rollouts = client.resources(CanaryRollout.class).inform();
    client
        .configMaps()
        .withLabel(Labels.COMPONENT, Release.COMPONENT)
        .inform(Changes.of(pinned::add));
  }

  /** Takes the jar, a file for its log, and the number of Supergraphs. */
  public static void main(String[] args) {
    try (var operator = new OperatorProcess(Path.of(args[0]), Path.of(args[1]))) {
      var client = new KubernetesClientBuilder().build();
      new SimulatedNodes(client).start();
      new ScaleBenchmark(client, operator, Integer.parseInt(args[2])).run();
    } catch (Exception e) {
      System.err.println("The benchmark failed: " + e);
      System.exit(1);
    }
    System.exit(0);
  }

  private void run() throws Exception {
    await(operator::isReady);
    System.out.printf("%d Subgraphs in %d Supergraphs%n", count * Graphs.SUBGRAPHS, count);
    firstReleases();
    idle();
    singleChanges();
    rolloutsAtOnce();
    System.out.printf("  peak resident memory: %d MiB%n", operator.peakMebibytes());
    previews();
  }

  private void firstReleases() throws Exception {
    double cpu = operator.cpuSeconds();
    long start = System.nanoTime();
    for (int graph = 0; graph < count; graph++) {
      for (int subgraph = 0; subgraph < Graphs.SUBGRAPHS; subgraph++) {
        graphs.applySubgraph(graph, subgraph, 0);
      }
      graphs.applySupergraph(graph, "[{weight: 50}]");
    }
    awaitRest();
    System.out.printf(
        "  first releases: %.0f s, %.0f s of CPU, %d writes%n",
        millisSince(start) / 1000.0, operator.cpuSeconds() - cpu, operator.writes());
  }

  private void idle() throws Exception {
    // The Subgraphs' statuses follow their Supergraph's.
    Thread.sleep(10_000);
    long writes = operator.writes();
    double cpu = operator.cpuSeconds();
    Thread.sleep(IDLE.toMillis());
    System.out.printf(
        "  idle for %d s: %d writes, %.1f s of CPU%n",
        IDLE.toSeconds(), operator.writes() - writes, operator.cpuSeconds() - cpu);
  }

  /** One change a second, while the rollouts of the earlier ones go on. */
  private void singleChanges() throws Exception {
    var millis = new ArrayList<Long>();
    while (millis.size() < CHANGES) {
      version++;
      for (int graph = 0; graph < count; graph++) {
        long start = System.nanoTime();
        millis.add(millisToPin(graph));
        Thread.sleep(Math.max(0, 1000 - millisSince(start)));
      }
      awaitRest();
    }
    Collections.sort(millis);
    System.out.printf(
        "  change to pinned release: median %d ms, 95th percentile %d ms%n",
        millis.get(millis.size() / 2), millis.get((int) Math.ceil(millis.size() * 0.95) - 1));
  }

  private long millisToPin(int graph) throws InterruptedException {
    pinned.clear();
    long start = System.nanoTime();
    graphs.applySubgraph(graph, 0, version);
    if (pinned.poll(1, TimeUnit.MINUTES) == null) {
      throw new IllegalStateException("no release was pinned for " + Graphs.name(graph));
    }
    return millisSince(start);
  }

  /** Of the first graph, all at once. The last graph gets a change while they are composed. */
  private void previews() throws Exception {
    awaitRest();
    double cpu = operator.cpuSeconds();
    long start = System.nanoTime();
    IntStream.range(0, PREVIEWS).forEach(number -> graphs.applyPreview(0, number));
    version++;
    long unready = PREVIEWS - readyPreviews();
    long change = millisToPin(count - 1);
    await(() -> readyPreviews() == PREVIEWS);
    System.out.printf(
        "  %d previews: ready in %.0f s, %.0f s of CPU; a change was pinned in %d ms, with %d of them to go%n",
        PREVIEWS, millisSince(start) / 1000.0, operator.cpuSeconds() - cpu, change, unready);
    await(
        () ->
            rollouts.getStore().list().stream().allMatch(it -> it.getStatus().phase().finished()));
    idle();
    System.out.printf("  peak resident memory: %d MiB%n", operator.peakMebibytes());
  }

  private long readyPreviews() {
    return previews.getStore().list().stream()
        .flatMap(preview -> Conditions.ready(preview.getStatus().conditions()).stream())
        .filter(ready -> ready.getStatus().equals("True"))
        .count();
  }

  private void rolloutsAtOnce() throws Exception {
    for (int graph = 0; graph < count; graph++) {
      graphs.applySupergraph(
          graph,
          "[{weight: 10, duration: %1$ds}, {weight: 25, duration: %1$ds}, {weight: 50}]"
              .formatted(STEP.toSeconds()));
    }
    version++;
    double cpu = operator.cpuSeconds();
    for (int graph = 0; graph < count; graph++) {
      graphs.applySubgraph(graph, 0, version);
    }
    await(
        () ->
            timedRollouts().filter(rollout -> rollout.getStatus().phase() == Phase.PROMOTED).count()
                == count);
    var steps =
        timedRollouts()
            .map(rollout -> rollout.getStatus().evidence())
            .flatMapToLong(
                evidence ->
                    IntStream.range(0, 2)
                        .mapToLong(
                            step ->
                                Duration.between(
                                        evidence.get(step).startedAt(),
                                        evidence.get(step + 1).startedAt())
                                    .toMillis()))
            .summaryStatistics();
    System.out.printf(
        "  %d rollouts at once: steps of %d s took %.1f to %.1f s; %.0f s of CPU%n",
        count,
        STEP.toSeconds(),
        steps.getMin() / 1000.0,
        steps.getMax() / 1000.0,
        operator.cpuSeconds() - cpu);
  }

  private Stream<CanaryRollout> timedRollouts() {
    return rollouts.getStore().list().stream()
        .filter(rollout -> rollout.getSpec().plan().steps().size() == 3);
  }

  /** Waits until every graph serves all its subgraphs, and its other routers have gone. */
  private void awaitRest() throws InterruptedException {
    await(
        () ->
            supergraphs.getStore().list().stream()
                    .map(Supergraph::getStatus)
                    .filter(status -> status.attempts() >= version && status.rollout() == null)
                    .filter(
                        status ->
                            status.releases().stream()
                                    .filter(release -> release.role().runsSubgraphs())
                                    .count()
                                == 1)
                    .flatMap(status -> status.subgraphs().stream())
                    .filter(state -> state.standing() == SubgraphState.Standing.LIVE)
                    .count()
                == (long) count * Graphs.SUBGRAPHS);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (millisSince(start) > Duration.ofMinutes(5).toMillis()) {
        throw new IllegalStateException("it did not get there in 5 minutes");
      }
      Thread.sleep(200);
    }
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }
}
