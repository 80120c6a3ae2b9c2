package dev.tandemgraph.operator.releases;

import static java.util.Comparator.comparing;

import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.outbound.Outbound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Releases each row with Tandem and with a baseline, side by side. Run it with bench/releases/run.
 */
public final class ReleasesBenchmark {
  private static final int TANDEM_AT_ONCE = 10;
  private static final int BASELINES_AT_ONCE = 16;
  private static final String NO_BASELINE = "--no-baseline";

  private ReleasesBenchmark() {}

  public static void main(String[] args) throws Exception {
    var names = new ArrayList<>(List.of(args));
    boolean withBaseline = !names.remove(NO_BASELINE);
    List<String> known = Rows.ALL.stream().map(Row::name).toList();
    if (!known.containsAll(names)) {
      System.err.printf(
          "usage: run [%s] [ROW]...%nThe rows are: %s%n", NO_BASELINE, String.join(" ", known));
      System.exit(2);
    }
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    List<Row> rows =
        Rows.ALL.stream().filter(row -> names.isEmpty() || names.contains(row.name())).toList();
    try {
      System.exit(run(rows, withBaseline) ? 0 : 1);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(2);
    }
  }

  private static boolean run(List<Row> rows, boolean withBaseline) throws Exception {
    Clients.Oracle oracle;
    try (var graph = new LocalGraph(Version.healthy())) {
      oracle =
          Clients.Oracle.of(
              new Outbound(List.of(), Network.DIRECT),
              graph.release(LocalGraph.STABLE, Version.healthy()).clients());
    }
    var outbound = new Outbound(List.of(), Network.DIRECT);
    ExecutorService forTandem = Executors.newFixedThreadPool(TANDEM_AT_ONCE);
    ExecutorService forBaselines = Executors.newFixedThreadPool(BASELINES_AT_ONCE);
    Map<Row, Future<Result>> tandem = new HashMap<>();
    Map<Row, Future<Result>> baseline = new HashMap<>();
    // The rows that take all the steps go first.
    for (Row row : rows.stream().sorted(comparing(Row::target).reversed()).toList()) {
      tandem.put(
          row,
          forTandem.submit(logged(row.name(), () -> TandemRollout.run(row, oracle, outbound))));
      if (withBaseline) {
        baseline.put(
            row,
            forBaselines.submit(
                logged(row.name() + " (baseline)", () -> BaselineRollout.run(row, oracle))));
      }
    }

    var table = new StringBuilder();
    var missed = new ArrayList<String>();
    for (boolean good : List.of(false, true)) {
      table.append(
          "%n| %s release | What happens | Setting | Tandem | Time | Bad | Late | Baseline | Time | Bad | Late |%n"
              .formatted(good ? "Good" : "Bad"));
      table.append("|---|---|---|---|--:|--:|--:|---|--:|--:|--:|\n");
      for (Row row : rows) {
        if (good == (row.target() == Row.Target.PROMOTED)) {
          Result result = tandem.get(row).get();
          table.append(
              "| `%s` | %s | %s | %s | %s |%n"
                  .formatted(
                      row.name(),
                      row.description(),
                      row.setting().label(),
                      cells(result),
                      withBaseline ? cells(baseline.get(row).get()) : "| | |"));
          if (!result.meets(row.target())) {
            missed.add(row.name());
          }
        }
      }
    }
    System.out.println(table);
    System.out.println(
        missed.isEmpty() ? "Every target is met." : "Missed targets: " + String.join(" ", missed));
    return missed.isEmpty();
  }

  private static Callable<Result> logged(String name, Callable<Result> rollout) {
    return () -> {
      Result result = rollout.call();
      System.err.printf(
          "%s: %s | of %d requests, %d got 5xx or no answer. %s%n",
          name,
          cells(result),
          result.answers().size(),
          result.answers().stream().filter(Clients.Answer::serverError).count(),
          result.message());
      return result;
    };
  }

  private static String cells(Result result) {
    return "%s | %d s | %d | %d"
        .formatted(
            result.rolledBack()
                ? "rolled back: " + result.verdict()
                : result.verdict().toLowerCase(Locale.ROOT),
            result.seconds(),
            result.bad(),
            result.late());
  }
}
