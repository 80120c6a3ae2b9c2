package dev.tandemgraph.cli.page;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.cli.live.UsageCoverage;
import dev.tandemgraph.cli.usage.MemberUsage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who uses each field, argument, input field and enum value of a release.
 *
 * @param users each once, since an operation uses many fields
 */
public record UsageView(
    boolean known, String sentence, List<String> warnings, List<User> users, List<Entry> fields) {
  private static final int USERS_LISTED = 50;

  public record User(
      String operation, String who, long calls, @Nullable Instant last, List<String> pages) {}

  /**
   * One member of the schema.
   *
   * @param users the busiest, as places in the list of all
   * @param moreUsers how many that leaves out
   */
  public record Entry(
      String coordinate,
      String type,
      boolean deprecated,
      long calls,
      @Nullable Instant last,
      List<Integer> users,
      int moreUsers) {}

  public static UsageView of(Release release, Usage usage) {
    var schema = SdlParser.parse(release.apiSdl(), "the live schema");
    var places = new LinkedHashMap<User, Integer>();
    var fields = new ArrayList<Entry>();
    for (MemberUsage field : MemberUsage.of(schema, usage.operations(), member -> true)) {
      var rows = field.users().rows();
      var users = new ArrayList<Integer>();
      for (Users.Row row : rows.subList(0, Math.min(USERS_LISTED, rows.size()))) {
        var user =
            new User(row.operation(), row.who(), row.count(), row.last(), List.copyOf(row.pages()));
        users.add(places.computeIfAbsent(user, unused -> places.size()));
      }
      var member = field.member();
      fields.add(
          new Entry(
              member.coordinate(),
              member.type(),
              member.deprecated(),
              field.users().count(),
              field.last().orElse(null),
              users,
              rows.size() - users.size()));
    }
    var coverage = UsageCoverage.of(usage);
    return new UsageView(
        coverage.known(),
        coverage.sentence(),
        usage.warnings(),
        List.copyOf(places.keySet()),
        fields);
  }
}
