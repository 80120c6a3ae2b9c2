package dev.tandemgraph.cli.report;

import static dev.tandemgraph.cli.io.Terminal.number;
import static dev.tandemgraph.cli.report.Html.el;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.analysis.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One reading over a rollout's steps: bars for stable and canary, and a line for the limit. */
record Chart(double top) {
  private static final int LEAST_WIDTH = 260;
  private static final int STEP_WIDTH = 84;
  private static final int BAR_WIDTH = 34;
  private static final int BASELINE = 112;
  private static final int PLOT_HEIGHT = 94;
  private static final int FAR_ABOVE = 5;

  record Point(String step, Reading reading) {}

  static Html of(List<Point> points) {
    double bars = Math.max(largest(points, Reading::canary), largest(points, Reading::stable));
    double limit = largest(points, Reading::limit);
    // A limit far above would flatten the bars, so it is only written.
    double top = bars > 0 && limit > FAR_ABOVE * bars ? bars : Math.max(bars, limit);
    var chart = new Chart(top > 0 ? top : 1);
    int width = Math.max(LEAST_WIDTH, points.size() * STEP_WIDTH);
    var title = title(points.get(0).reading());
    var svg =
        el("svg", line("axis", 0, width, BASELINE))
            .with("width", width)
            .with("height", BASELINE + 36)
            .with("role", "img")
            .with("aria-label", title);
    for (int i = 0; i < points.size(); i++) {
      svg.add(chart.step(points.get(i), width * (2 * i + 1) / (2 * points.size())));
    }
    return el("figure", el("figcaption", title), svg);
  }

  private static double largest(List<Point> points, Function<Reading, @Nullable Double> value) {
    return points.stream()
        .mapToDouble(point -> requireNonNullElse(value.apply(point.reading()), 0.0))
        .max()
        .orElse(0);
  }

  private Html step(Point point, int middle) {
    var reading = point.reading();
    var group = el("g", text("step", point.step(), middle, BASELINE + 16));
    var limit = reading.limit();
    if (limit != null) {
      var word = reading.name().equals("requests") ? "at least " : "limit ";
      group.add(text("step", word + rounded(limit), middle, BASELINE + 30));
      if (limit <= top) {
        group.add(line("limit", middle - BAR_WIDTH - 6, middle + BAR_WIDTH + 6, y(limit)));
      }
    }
    return group.add(
        bar("stable", reading.stable(), middle - BAR_WIDTH - 1),
        bar(reading.ok() ? "canary" : "unmet", reading.canary(), middle + 1));
  }

  private static String rounded(double value) {
    return number(
        Math.abs(value) >= 100
            ? Math.rint(value)
            : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }

  private Html bar(String kind, @Nullable Double value, int x) {
    if (value == null) {
      return el("g");
    }
    int height = Math.max(1, BASELINE - y(value));
    return el(
        "g",
        el("rect." + kind)
            .with("x", x)
            .with("y", BASELINE - height)
            .with("width", BAR_WIDTH)
            .with("height", height),
        text("value", rounded(value), x + BAR_WIDTH / 2, BASELINE - height - 4));
  }

  private int y(double value) {
    return BASELINE - (int) Math.round(Math.max(0, value) / top * PLOT_HEIGHT);
  }

  private static Html line(String kind, int from, int to, int y) {
    return el("line." + kind).with("x1", from).with("x2", to).with("y1", y).with("y2", y);
  }

  private static Html text(String kind, String text, int x, int y) {
    return el("text." + kind, text).with("x", x).with("y", y);
  }

  private static String title(Reading reading) {
    var what =
        switch (reading.name()) {
          case "requests" -> "Requests";
          case "errorPercent" -> "Errors, %";
          case "differingPercent" -> "Differing answers, %";
          default -> reading.name().replaceFirst("^(p\\d+)Millis$", "Latency $1, ms");
        };
    return what
        + " · "
        + (reading.scope().equals("changed") ? "changed subgraphs" : reading.scope());
  }
}
