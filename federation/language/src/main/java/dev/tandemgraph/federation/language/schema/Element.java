package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything in a schema that has a name and can carry a description and directives. */
public abstract class Element {
  public String name;

  /** Where the definition starts, after its description. */
  public final Position at;

  public @Nullable String description;
  public List<Applied> directives = List.of();

  Element(String name, Position at) {
    // Most of what makes a composition grow comes through here.
    Cancellation.checkWhileReading(at.source());
    this.name = name;
    this.at = at;
  }

  /** The schema coordinate, such as {@code Query.user(id:)}. */
  public abstract String coordinate();

  /** The directive location of this element, such as {@code FIELD_DEFINITION}. */
  public abstract String directiveLocation();

  /** Where the name is written, which for a type or a directive is after a keyword. */
  public Position nameAt() {
    return at;
  }

  public final void apply(Applied directive) {
    Cancellation.checkWhileReading(at.source());
    if (directives.isEmpty()) {
      directives = new ArrayList<>(2);
    }
    directives.add(directive);
  }

  public final void unapply(Applied directive) {
    directives = new ArrayList<>(directives);
    directives.remove(directive);
  }

  public final void replace(Applied directive, Applied replacement) {
    directives.set(directives.indexOf(directive), replacement);
  }

  /** The first application of a directive; a null name stands for one the schema cannot use. */
  public final @Nullable Applied first(@Nullable String directive) {
    for (int i = 0; i < directives.size(); i++) {
      if (directives.get(i).name().equals(directive)) {
        return directives.get(i);
      }
    }
    return null;
  }

  public final boolean has(@Nullable String directive) {
    return first(directive) != null;
  }

  public final List<Applied> all(@Nullable String directive) {
    if (!has(directive)) {
      return List.of();
    }
    List<Applied> found = new ArrayList<>(2);
    for (Applied applied : directives) {
      if (applied.name().equals(directive)) {
        found.add(applied);
      }
    }
    return found;
  }

  @Override
  public final String toString() {
    return coordinate();
  }
}
