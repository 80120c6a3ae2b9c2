package dev.tandemgraph.cli.usage;

import static java.util.Comparator.comparing;

import dev.tandemgraph.federation.checks.usage.Member;
import dev.tandemgraph.federation.checks.usage.UsageIndex;
import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.federation.language.schema.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Who uses one field, argument, input field or enum value. */
public record MemberUsage(Member member, Users users) {

  /** For the members that are wanted, in the order of their coordinates. */
  public static List<MemberUsage> of(
      Schema schema, List<UsedOperation> operations, Predicate<Member> wanted) {
    var index = new UsageIndex(schema, operations);
    return Member.allIn(schema).stream()
        .filter(wanted)
        .sorted(comparing(Member::coordinate))
        .map(member -> new MemberUsage(member, Users.of(index.using(member))))
        .toList();
  }

  /** The clients with their versions, and the files, the busiest first. */
  public List<String> who() {
    return users.rows().stream().map(Users.Row::who).distinct().toList();
  }

  public Optional<Instant> last() {
    return users.rows().stream()
        .map(Users.Row::last)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder());
  }
}
