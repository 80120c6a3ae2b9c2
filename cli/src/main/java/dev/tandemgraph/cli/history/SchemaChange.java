package dev.tandemgraph.cli.history;

import dev.tandemgraph.federation.checks.diff.ChangeKind;
import dev.tandemgraph.federation.checks.diff.SchemaDiff;
import dev.tandemgraph.federation.checks.diff.Severity;
import dev.tandemgraph.federation.checks.usage.Member;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;

/**
 * A difference between two releases' API schemas. Its JSON form is a public format.
 *
 * @param members those of a type that was added or removed, with their types
 */
public record SchemaChange(
    ChangeKind kind,
    Severity severity,
    String coordinate,
    String description,
    List<String> members) {

  static List<SchemaChange> between(Schema before, Schema after) {
    return SchemaDiff.between(before, after).stream()
        .map(
            change -> {
              var holder =
                  switch (change.kind()) {
                    case TYPE_ADDED -> after.types.get(change.coordinate());
                    case TYPE_REMOVED -> before.types.get(change.coordinate());
                    default -> null;
                  };
              List<String> members =
                  holder == null
                      ? List.of()
                      : Member.allIn(holder).stream().map(Member::notation).toList();
              return new SchemaChange(
                  change.kind(),
                  change.severity(),
                  change.coordinate(),
                  change.description(),
                  members);
            })
        .toList();
  }

  /** The description, after a sign for added, removed or changed. */
  public String line() {
    var sign = kind.name().endsWith("_ADDED") ? "+" : kind.name().endsWith("_REMOVED") ? "-" : "~";
    return sign
        + " "
        + description
        + (members.isEmpty() ? "" : ", with " + String.join(", ", members));
  }
}
