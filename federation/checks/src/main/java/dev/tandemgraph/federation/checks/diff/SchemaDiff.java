package dev.tandemgraph.federation.checks.diff;

import static dev.tandemgraph.federation.checks.diff.Change.breaking;
import static dev.tandemgraph.federation.checks.diff.Change.dangerous;
import static dev.tandemgraph.federation.checks.diff.Change.safe;
import static java.util.Comparator.comparing;

import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares two API schemas. Descriptions and the order of definitions do not count. */
public final class SchemaDiff {
  private final Schema before;
  private final Schema after;
  private final List<Change> changes = new ArrayList<>();
  private final MemberDiff members = new MemberDiff(changes);
  private final LostSpreads lostSpreads;

  private SchemaDiff(Schema before, Schema after) {
    this.before = before;
    this.after = after;
    this.lostSpreads = new LostSpreads(before, after);
  }

  /** The changes, the most severe first. */
  public static List<Change> between(Schema before, Schema after) {
    var diff = new SchemaDiff(before, after);
    diff.compare();
    diff.changes.sort(comparing(Change::severity).thenComparing(Change::description));
    return List.copyOf(diff.changes);
  }

  private void compare() {
    before.roots.forEach(this::root);
    before.types.forEach((name, old) -> type(old, after.types.get(name)));
    for (var name : onlyIn(after.types.keySet(), before.types.keySet())) {
      changes.add(safe(ChangeKind.TYPE_ADDED, name, "was added"));
    }
    var oldDirectives = trackedDirectives(before);
    var newDirectives = trackedDirectives(after);
    oldDirectives.forEach((name, old) -> directive(old, newDirectives.get(name)));
    for (var name : onlyIn(newDirectives.keySet(), oldDirectives.keySet())) {
      changes.add(safe(ChangeKind.DIRECTIVE_ADDED, "@" + name, "was added"));
    }
  }

  private void root(Root operation, String type) {
    if (!type.equals(after.roots.get(operation)) && after.types.containsKey(type)) {
      var what = "is no longer the " + operation.keyword + " root";
      changes.add(breaking(ChangeKind.ROOT_TYPE_CHANGED, type, what, Set.of(type)));
    }
  }

  private void type(TypeDef old, @Nullable TypeDef now) {
    var name = old.name;
    if (now == null || now.kind != old.kind) {
      var affects = new HashSet<>(lostSpreads.withType(name));
      affects.add(name);
      changes.add(
          now == null
              ? breaking(ChangeKind.TYPE_REMOVED, name, "was removed", affects)
              : breaking(
                  ChangeKind.TYPE_KIND_CHANGED,
                  name,
                  "changed from " + kindOf(old) + " to " + kindOf(now),
                  affects));
      return;
    }
    members.compare(old, now);
    unionMembers(old, now);
    interfaces(old, now);
    if (now.has("oneOf") && !old.has("oneOf")) {
      changes.add(breaking(ChangeKind.ONE_OF_ADDED, name, "became @oneOf", Set.of(name)));
    } else if (old.has("oneOf") && !now.has("oneOf")) {
      changes.add(safe(ChangeKind.ONE_OF_REMOVED, name, "is no longer @oneOf"));
    }
  }

  private void unionMembers(TypeDef old, TypeDef now) {
    var union = old.name;
    for (var member : onlyIn(old.members, now.members)) {
      changes.add(
          breaking(
              ChangeKind.UNION_MEMBER_REMOVED,
              union + "." + member,
              "was removed from the union",
              lostSpreads.whenLeaving(member, union)));
    }
    for (var member : onlyIn(now.members, old.members)) {
      var what = "was added to the union";
      changes.add(
          dangerous(ChangeKind.UNION_MEMBER_ADDED, union + "." + member, what, Set.of(union)));
    }
  }

  private void interfaces(TypeDef old, TypeDef now) {
    var type = old.name;
    for (var name : onlyIn(old.interfaces, now.interfaces)) {
      var affects = new HashSet<>(lostSpreads.whenLeaving(type, name));
      affects.add(Coordinates.spread(type, name));
      affects.add(Coordinates.spread(name, type));
      changes.add(
          new Change(
              ChangeKind.IMPLEMENTATION_REMOVED,
              Severity.BREAKING,
              type + "&" + name,
              type + " no longer implements " + name,
              affects));
    }
    for (var name : onlyIn(now.interfaces, old.interfaces)) {
      changes.add(
          new Change(
              ChangeKind.IMPLEMENTATION_ADDED,
              Severity.DANGEROUS,
              type + "&" + name,
              type + " now implements " + name,
              Set.of(name)));
    }
  }

  private void directive(DirectiveDef old, @Nullable DirectiveDef now) {
    var name = old.coordinate();
    var users = Set.of(name);
    if (now == null) {
      changes.add(breaking(ChangeKind.DIRECTIVE_REMOVED, name, "was removed", users));
      return;
    }
    for (var location : onlyIn(old.executableLocations(), now.executableLocations())) {
      var what = "is no longer allowed on " + location;
      changes.add(breaking(ChangeKind.DIRECTIVE_RESTRICTED, name, what, users));
    }
    for (var location : onlyIn(now.executableLocations(), old.executableLocations())) {
      changes.add(safe(ChangeKind.DIRECTIVE_WIDENED, name, "is now allowed on " + location));
    }
    if (old.repeatable && !now.repeatable) {
      changes.add(
          breaking(ChangeKind.DIRECTIVE_RESTRICTED, name, "is no longer repeatable", users));
    } else if (now.repeatable && !old.repeatable) {
      changes.add(safe(ChangeKind.DIRECTIVE_WIDENED, name, "became repeatable"));
    }
    members.compare(old, now);
  }

  private static String kindOf(TypeDef type) {
    return type.kind == Kind.OBJECT ? "object" : type.kind.keyword;
  }

  private static Map<String, DirectiveDef> trackedDirectives(Schema schema) {
    var tracked = new TreeMap<>(schema.directiveDefs);
    tracked.values().removeIf(directive -> !Coordinates.isTracked(directive));
    return tracked;
  }

  private static List<String> onlyIn(Set<String> these, Set<String> those) {
    return those.containsAll(these)
        ? List.of()
        : these.stream().filter(name -> !those.contains(name)).toList();
  }
}
