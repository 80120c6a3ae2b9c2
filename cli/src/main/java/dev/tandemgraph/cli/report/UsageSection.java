package dev.tandemgraph.cli.report;

import static dev.tandemgraph.cli.report.Html.el;

import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.live.UsageCoverage;
import dev.tandemgraph.cli.usage.MemberUsage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.federation.language.schema.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** Every field of the live schema, with who uses it. */
final class UsageSection {
  private static final int CLIENTS_SHOWN = 3;
  private static final int USERS_LISTED = 50;

  private UsageSection() {}

  static Html of(Schema schema, Usage usage) {
    var fields = MemberUsage.of(schema, usage.operations(), member -> true);
    var coverage = UsageCoverage.of(usage);
    var search =
        el("input")
            .with("id", "search")
            .with("type", "search")
            .with("aria-label", "Search")
            .with("placeholder", "Field, client, operation or page");
    var show =
        el(
                "select",
                el("option", "All fields").with("value", "tr"),
                el("option", "In use").with("value", ".used"),
                el("option", "Unused").with("value", ".unused"),
                el("option", "Deprecated, still in use").with("value", ".used.deprecated"))
            .with("id", "show")
            .with("aria-label", "Show");
    return el(
            "section",
            el("h2", "Usage"),
            el(coverage.known() ? "p.muted" : "p.warning", coverage.sentence()),
            usage.warnings().stream().map(warning -> el("p.warning", warning)),
            el("p.controls", search, show, el("output.muted").with("id", "matches")),
            Html.table(
                List.of("Field", "Calls", "Last used", "Clients"),
                fields.stream().map(UsageSection::row)))
        .with("id", "usage");
  }

  private static Html row(MemberUsage field) {
    var users = field.users();
    boolean deprecated = field.member().deprecated();
    var name = el("td", el("code", field.member().notation()));
    return el(
        (users.isEmpty() ? "tr.unused" : "tr.used") + (deprecated ? ".deprecated" : ""),
        deprecated ? name.add(" ", el("span.badge.Paused", "deprecated")) : name,
        el("td", users.count() == 0 ? "-" : String.format(Locale.ROOT, "%,d", users.count())),
        el("td", field.last().map(Instant::toString).orElse("-")),
        el("td", users.isEmpty() ? "-" : users(field)));
  }

  private static Html users(MemberUsage field) {
    var rows = field.users().rows();
    var list = el("ul", rows.stream().limit(USERS_LISTED).map(UsageSection::user));
    if (rows.size() > USERS_LISTED) {
      list.add(el("li", "and " + (rows.size() - USERS_LISTED) + " more, which tandem usage lists"));
    }
    return el("details", el("summary", Terminal.firstOf(field.who(), CLIENTS_SHOWN)), list);
  }

  private static Html user(Users.Row row) {
    return el(
        "li", row.describe(), row.pages().isEmpty() ? "" : " on " + String.join(", ", row.pages()));
  }
}
