package dev.tandemgraph.federation.checks.diff;

import static dev.tandemgraph.federation.checks.diff.Change.breaking;
import static dev.tandemgraph.federation.checks.diff.Change.dangerous;
import static dev.tandemgraph.federation.checks.diff.Change.safe;

import dev.tandemgraph.federation.checks.usage.Coordinates;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Compares fields, arguments, input fields and enum values. */
record MemberDiff(List<Change> changes) {

  /**
   * The inputs of one field, directive or input type.
   *
   * @param callers the coordinates of operations that could pass one of them, or leave it out
   * @param passing the coordinates of operations that pass a particular one
   */
  private record Inputs(
      ChangeKind added,
      ChangeKind removed,
      Set<String> callers,
      Function<Element, Set<String>> passing) {

    static Inputs arguments(Set<String> callers, Function<Element, Set<String>> passing) {
      return new Inputs(ChangeKind.ARGUMENT_ADDED, ChangeKind.ARGUMENT_REMOVED, callers, passing);
    }
  }

  void compare(TypeDef old, TypeDef now) {
    Function<Element, Set<String>> users =
        member -> Coordinates.reaching(old, Coordinates.of(member));
    switch (old.kind) {
      case ENUM -> enumValues(old, now, users);
      case INPUT_OBJECT ->
          inputs(
              old.fields,
              now.fields,
              new Inputs(
                  ChangeKind.INPUT_FIELD_ADDED,
                  ChangeKind.INPUT_FIELD_REMOVED,
                  Set.of(old.name),
                  users));
      default ->
          pair(
              old.fields,
              now.fields,
              gone -> removed(ChangeKind.FIELD_REMOVED, gone, users),
              added ->
                  changes.add(safe(ChangeKind.FIELD_ADDED, Coordinates.of(added), "was added")),
              (before, after) -> field(before, after, users));
    }
  }

  void compare(DirectiveDef old, DirectiveDef now) {
    inputs(
        old.arguments,
        now.arguments,
        Inputs.arguments(
            Set.of(Coordinates.of(old)), argument -> Set.of(Coordinates.of(argument))));
  }

  private void enumValues(TypeDef old, TypeDef now, Function<Element, Set<String>> users) {
    var receivers = Set.of(Coordinates.anyMemberOf(old.name));
    pair(
        old.values,
        now.values,
        gone -> removed(ChangeKind.ENUM_VALUE_REMOVED, gone, users),
        added ->
            changes.add(
                dangerous(
                    ChangeKind.ENUM_VALUE_ADDED, Coordinates.of(added), "was added", receivers)),
        (before, after) -> {});
  }

  private void field(Field old, Field now, Function<Element, Set<String>> users) {
    if (!old.type.equals(now.type)) {
      var what = typeChange(old, now);
      changes.add(
          onlyAddsNonNull(old.type, now.type)
              ? safe(ChangeKind.FIELD_MADE_NON_NULL, Coordinates.of(old), what)
              : breaking(
                  ChangeKind.FIELD_TYPE_CHANGED, Coordinates.of(old), what, users.apply(old)));
    }
    if (!old.arguments.isEmpty() || !now.arguments.isEmpty()) {
      inputs(old.arguments, now.arguments, Inputs.arguments(users.apply(old), users));
    }
  }

  private void inputs(Map<String, Field> old, Map<String, Field> now, Inputs inputs) {
    pair(
        old,
        now,
        gone -> removed(inputs.removed, gone, inputs.passing),
        added ->
            changes.add(
                added.isRequired()
                    ? breaking(
                        inputs.added,
                        Coordinates.of(added),
                        "was added and is required",
                        inputs.callers)
                    : safe(inputs.added, Coordinates.of(added), "was added")),
        (before, after) -> input(before, after, inputs));
  }

  private void input(Field old, Field now, Inputs inputs) {
    var coordinate = Coordinates.of(old);
    boolean becameRequired = now.isRequired() && !old.isRequired();
    if (!old.type.equals(now.type)) {
      var affects = becameRequired ? inputs.callers : inputs.passing.apply(old);
      changes.add(
          onlyAddsNonNull(now.type, old.type)
              ? safe(ChangeKind.INPUT_TYPE_CHANGED, coordinate, typeChange(old, now))
              : breaking(ChangeKind.INPUT_TYPE_CHANGED, coordinate, typeChange(old, now), affects));
    }
    if (!Objects.equals(old.defaultValue, now.defaultValue)) {
      var what =
          now.defaultValue == null
              ? "lost its default of " + ValuePrinter.print(old.defaultValue)
              : "now defaults to " + ValuePrinter.print(now.defaultValue);
      changes.add(
          becameRequired
              ? breaking(
                  ChangeKind.DEFAULT_CHANGED,
                  coordinate,
                  what + " and is now required",
                  inputs.callers)
              : dangerous(ChangeKind.DEFAULT_CHANGED, coordinate, what, inputs.callers));
    }
  }

  private void removed(ChangeKind kind, Element gone, Function<Element, Set<String>> users) {
    changes.add(breaking(kind, Coordinates.of(gone), "was removed", users.apply(gone)));
  }

  private <E extends Element> void pair(
      Map<String, E> old,
      Map<String, E> now,
      Consumer<E> removed,
      Consumer<E> added,
      BiConsumer<E, E> kept) {
    for (var before : old.values()) {
      var after = now.get(before.name);
      if (after == null) {
        removed.accept(before);
        continue;
      }
      kept.accept(before, after);
      if (after.has("deprecated") && !before.has("deprecated")) {
        changes.add(safe(ChangeKind.DEPRECATION_ADDED, Coordinates.of(before), "was deprecated"));
      } else if (before.has("deprecated") && !after.has("deprecated")) {
        changes.add(
            safe(
                ChangeKind.DEPRECATION_REMOVED, Coordinates.of(before), "is no longer deprecated"));
      }
    }
    for (var after : now.values()) {
      if (!old.containsKey(after.name)) {
        added.accept(after);
      }
    }
  }

  private static String typeChange(Field old, Field now) {
    return "changed from " + old.type + " to " + now.type;
  }

  /** Whether the second type is the first with nothing but {@code !} added. */
  private static boolean onlyAddsNonNull(TypeRef loose, TypeRef strict) {
    var looseItem = loose.item();
    var strictItem = strict.item();
    return (strict.nonNull() || !loose.nonNull())
        && (looseItem == null
            ? strictItem == null && loose.name().equals(strict.name())
            : strictItem != null && onlyAddsNonNull(looseItem, strictItem));
  }
}
