package dev.tandemgraph.federation.language.syntax;

import static java.util.Objects.requireNonNull;

import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One row of bench/language/run. Arguments: tandem or graphql-java; schema or operations; a file.
 */
public final class ParserBenchmark {
  private static final int RUNS = 20;

  /** Keeps what is being measured from the garbage collector. */
  private static final List<Object> KEPT = new ArrayList<>();

  private ParserBenchmark() {}

  public static void main(String[] args) throws IOException {
    boolean schema = args[1].equals("schema");
    Path file = Path.of(args[2]);
    List<String> texts = schema ? List.of(Files.readString(file)) : Files.readAllLines(file);
    Function<String, Object> parser =
        args[0].equals("graphql-java")
            ? text -> graphqlJava(text, schema)
            : text ->
                schema
                    ? SdlParser.asWritten(text, "schema", Parser.MAX_DEPTH)
                    : OperationParser.parse(text, "query");

    var clock = ManagementFactory.getThreadMXBean();
    long first = 0;
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = clock.getCurrentThreadCpuTime();
      texts.forEach(text -> requireNonNull(parser.apply(text)));
      long took = clock.getCurrentThreadCpuTime() - start;
      first = run == 0 ? took : first;
      best = Math.min(best, took);
    }
    KEPT.add(texts);
    long before = liveBytes();
    KEPT.add(texts.stream().map(parser).toList());
    long held = liveBytes() - before;

    System.out.printf(
        "| %s | %s | %.0f ms | %.0f ms | %.1f MiB |%n",
        args[1], args[0], first / 1e6, best / 1e6, held / 1048576.0);
  }

  /** Like Tandem, it keeps no comments, and keeps positions only for schemas. */
  private static Object graphqlJava(String text, boolean schema) {
    var options =
        ParserOptions.getDefaultSdlParserOptions()
            .transform(
                builder ->
                    builder
                        .captureLineComments(false)
                        .captureSourceLocation(schema)
                        .readerTrackData(false));
    return graphql.parser.Parser.parse(
        ParserEnvironment.newParserEnvironment().document(text).parserOptions(options).build());
  }

  private static long liveBytes() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}
