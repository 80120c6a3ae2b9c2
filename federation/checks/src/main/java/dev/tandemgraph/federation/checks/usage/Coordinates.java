package dev.tandemgraph.federation.checks.usage;

import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words in which usage is stated. The router writes the same ones, and they are stored.
 *
 * <ul>
 *   <li>{@code Type}: selected from, named, or given as an input
 *   <li>{@code Type.member}, {@code Type.field@argument}, {@code @directive@argument}: written out
 *   <li>{@code Type.*}: any value of an enum or field of an input, in a result or a variable
 *   <li>{@code Parent>Condition}: a fragment on one type within another
 * </ul>
 */
public final class Coordinates {
  private static final Pattern SPEC_ARGUMENT = Pattern.compile("\\((\\w+):?\\)$");

  private Coordinates() {}

  public static String anyMemberOf(String type) {
    return type + ".*";
  }

  public static String spread(String parent, String condition) {
    return parent + ">" + condition;
  }

  /** The coordinate of a type, a directive or a part of one. */
  public static String of(Element element) {
    return element instanceof Field field && field.isArgument()
        ? of(field.parent) + "@" + field.name
        : element.coordinate();
  }

  /** The coordinates by which an operation can come to use a member of a type, or an argument. */
  public static Set<String> reaching(TypeDef type, String coordinate) {
    var reaching = new HashSet<String>();
    reaching.add(coordinate);
    if (type.kind.isComposite()) {
      var withinType = coordinate.substring(type.name.length());
      type.interfaces.forEach(name -> reaching.add(name + withinType));
    } else {
      reaching.add(anyMemberOf(type.name));
    }
    return reaching;
  }

  /** The directives whose use is tracked: those for operations, but for the built-in two. */
  public static boolean isTracked(DirectiveDef directive) {
    return !directive.name.equals("skip")
        && !directive.name.equals("include")
        && !Collections.disjoint(DirectiveDef.EXECUTABLE_LOCATIONS, directive.locations);
  }

  /** Where the name of each definition is written, by coordinate. */
  public static Map<String, Position> positionsIn(Schema schema) {
    var positions = new HashMap<String, Position>();
    schema.elements().forEach(element -> positions.put(of(element), element.nameAt()));
    return positions;
  }

  /** Also reads {@code Type.field(argument:)} and {@code Type.field:Int}, as people write them. */
  public static String normalize(String written) {
    var coordinate = SPEC_ARGUMENT.matcher(written.strip()).replaceFirst("@$1");
    int colon = coordinate.indexOf(':');
    return colon < 0 ? coordinate : coordinate.substring(0, colon);
  }
}
