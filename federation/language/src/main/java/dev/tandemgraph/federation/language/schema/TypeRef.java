package dev.tandemgraph.federation.language.schema;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A use of a type, such as {@code [User!]}.
 *
 * @param name the named type inside all wrappers
 * @param item the type of the items, if this is a list
 */
public record TypeRef(String name, @Nullable TypeRef item, boolean nonNull) {

  public static TypeRef named(String name) {
    return new TypeRef(name, null, false);
  }

  public TypeRef list() {
    return new TypeRef(name, this, false);
  }

  public TypeRef required() {
    return new TypeRef(name, item, true);
  }

  public TypeRef nullable() {
    return nonNull ? new TypeRef(name, item, false) : this;
  }

  public TypeRef renamed(String newName) {
    return new TypeRef(newName, item == null ? null : item.renamed(newName), nonNull);
  }

  // Written out because the generated methods are slow to link in a cold JVM.
  @Override
  public boolean equals(Object other) {
    return other instanceof TypeRef that
        && nonNull == that.nonNull
        && name.equals(that.name)
        && Objects.equals(item, that.item);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  void print(StringBuilder out) {
    if (item == null) {
      out.append(name);
    } else {
      item.print(out.append('['));
      out.append(']');
    }
    if (nonNull) {
      out.append('!');
    }
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    print(out);
    return out.toString();
  }
}
