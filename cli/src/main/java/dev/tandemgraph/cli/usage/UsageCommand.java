package dev.tandemgraph.cli.usage;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.cli.compose.GraphLoader;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.FormatOption;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.live.LiveGraph;
import dev.tandemgraph.cli.live.LiveOptions;
import dev.tandemgraph.cli.live.UsageCoverage;
import dev.tandemgraph.cli.live.UsageOptions;
import dev.tandemgraph.cli.live.User;
import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.checks.usage.Member;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tandem usage}. */
@Command(description = "Shows which fields clients use, and who uses them.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class UsageCommand implements Runnable {
  private static final int CLIENTS_SHOWN = 3;

  /** The JSON form, which is a public format. */
  private record Report(int formatVersion, String graph, UsageCoverage usage, List<Row> fields) {}

  private record Row(
      String coordinate, String type, boolean deprecated, long calls, List<User> users) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "COORDINATE",
      description =
          "Show who uses this type, field or argument, such as Review, Review.body or Query.reviews@first.")
  private @Nullable String coordinate;

  @Option(
      names = "--operation",
      paramLabel = "NAME",
      description = "Show what this operation uses.")
  private @Nullable String operation;

  @Option(names = "--unused", description = "Show what nobody uses.")
  private boolean unused;

  @Option(names = "--deprecated", description = "Show only what is deprecated.")
  private boolean deprecated;

  @Mixin private LiveOptions live;
  @Mixin private UsageOptions sources;
  @Mixin private FormatOption format;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    var loader = new GraphLoader(System.getenv(), this::warn);
    spec.commandLine().getOut().println(live.withOne(loader, null, this::render));
  }

  private String render(LiveGraph graph) {
    var usage = sources.read(graph, graph.checks(), Instant.now());
    usage.warnings().forEach(this::warn);
    var schema = SdlParser.parse(graph.schemas().apiSdl(), "the live schema");
    var found =
        MemberUsage.of(schema, operations(usage), wanted(schema)).stream()
            .filter(
                each ->
                    unused ? each.users().isEmpty() : !each.users().isEmpty() || showsUnusedToo())
            .toList();
    var coverage = UsageCoverage.of(usage);
    if (format.json()) {
      return Json.write(
          new Report(1, graph.name(), coverage, found.stream().map(UsageCommand::row).toList()));
    }
    return Terminal.printable(
        (found.isEmpty() ? "Nothing matches." : table(found)) + "\n\n" + coverage.sentence());
  }

  private boolean showsUnusedToo() {
    return coordinate != null && operation == null && !deprecated;
  }

  private List<UsedOperation> operations(Usage usage) {
    if (operation == null) {
      return usage.operations();
    }
    var named = usage.operations().stream().filter(used -> used.name().equals(operation)).toList();
    if (named.isEmpty()) {
      throw new CommandException(
          "no operation named \"%s\" is known. %s"
              .formatted(operation, UsageCoverage.of(usage).sentence()));
    }
    return named;
  }

  private Predicate<Member> wanted(Schema schema) {
    Predicate<Member> marked = member -> !deprecated || member.deprecated();
    if (coordinate == null) {
      return marked;
    }
    var pattern = Pattern.compile(Pattern.quote(Coordinates.normalize(coordinate)) + "([.@].*)?");
    Predicate<Member> within = member -> pattern.matcher(member.coordinate()).matches();
    if (Member.allIn(schema).stream().noneMatch(within)) {
      throw new CommandException(
          "the live schema has no field, argument or value at \"%s\"".formatted(coordinate));
    }
    return marked.and(within);
  }

  private String table(List<MemberUsage> found) {
    if (unused) {
      return found.stream().map(each -> each.member().notation()).collect(joining("\n"));
    }
    if (coordinate != null || deprecated) {
      return Terminal.table(
          List.of("FIELD", "OPERATION", "CLIENT", "CALLS", "LAST USED", "PAGES"),
          found.stream().flatMap(UsageCommand::detail));
    }
    return Terminal.table(
        List.of("FIELD", "CALLS", "LAST USED", "CLIENTS"),
        found.stream().map(UsageCommand::summary));
  }

  private static List<String> summary(MemberUsage field) {
    return List.of(
        field.member().notation(),
        calls(field.users().count()),
        field.last().map(Instant::toString).orElse("-"),
        Terminal.firstOf(field.who(), CLIENTS_SHOWN));
  }

  private static Stream<List<String>> detail(MemberUsage field) {
    var name = field.member().notation();
    if (field.users().isEmpty()) {
      return Stream.of(List.of(name, "-", "-", "-", "-", ""));
    }
    return field.users().rows().stream()
        .map(
            row ->
                List.of(
                    name,
                    row.operation(),
                    row.who(),
                    calls(row.count()),
                    Objects.toString(row.last(), "-"),
                    String.join(" ", row.pages())));
  }

  private static String calls(long count) {
    return count == 0 ? "-" : Long.toString(count);
  }

  private static Row row(MemberUsage field) {
    var member = field.member();
    return new Row(
        member.coordinate(),
        member.type(),
        member.deprecated(),
        field.users().count(),
        User.of(field.users()));
  }

  private void warn(String text) {
    spec.commandLine().getErr().println("warning: " + Terminal.printable(text));
  }
}
