package dev.tandemgraph.federation.checks.usage;

import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A field, argument, input field or enum value, as reports list it.
 *
 * @param type as written, such as {@code [Int!]}; for an enum value, the enum
 */
public record Member(String coordinate, String type, boolean deprecated) {

  /** Every member that an operation can use. */
  public static List<Member> allIn(Schema schema) {
    var members = new ArrayList<Member>();
    for (var type : schema.types.values()) {
      for (var field : type.fields.values()) {
        members.add(of(field));
        field.arguments.values().forEach(argument -> members.add(of(argument)));
      }
      type.values.values().forEach(value -> members.add(of(value, type.name)));
    }
    for (var directive : schema.directiveDefs.values()) {
      if (Coordinates.isTracked(directive)) {
        directive.arguments.values().forEach(argument -> members.add(of(argument)));
      }
    }
    return members;
  }

  /** A type's fields or enum values. */
  public static List<Member> allIn(TypeDef type) {
    return Stream.concat(
            type.fields.values().stream().map(Member::of),
            type.values.values().stream().map(value -> of(value, type.name)))
        .toList();
  }

  private static Member of(Field field) {
    return of(field, field.type.toString());
  }

  private static Member of(Element element, String type) {
    return new Member(Coordinates.of(element), type, element.has("deprecated"));
  }

  /** The coordinate with its type, such as {@code Inventory.mileage:Int}. */
  public String notation() {
    return coordinate + ":" + type;
  }
}
