package dev.tandemgraph.cli.live;

import dev.tandemgraph.federation.checks.usage.Users;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One operation as one client version calls it, or as one file declares it. Its JSON form is a
 * public format.
 */
public record User(
    String operation,
    @Nullable String client,
    @Nullable String version,
    long count,
    @Nullable String lastSeen,
    List<String> pages,
    @Nullable String declaredIn,
    @Nullable String graph) {

  public static List<User> of(Users users) {
    return users.rows().stream().map(User::of).toList();
  }

  private static User of(Users.Row row) {
    var calls = row.calls();
    return new User(
        row.operation(),
        calls == null ? null : calls.caller().client(),
        calls == null ? null : calls.caller().version(),
        row.count(),
        Objects.toString(row.last(), null),
        List.copyOf(row.pages()),
        row.declaredIn(),
        row.graph());
  }
}
