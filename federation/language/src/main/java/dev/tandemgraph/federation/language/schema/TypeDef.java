package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.Position;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A named type, with its extensions folded in. */
public final class TypeDef extends Element {
  public Kind kind;
  public final Map<String, Field> fields = new LinkedHashMap<>();
  public final Map<String, EnumValue> values = new LinkedHashMap<>();
  public final Set<String> interfaces = new LinkedHashSet<>();
  public final Set<String> members = new LinkedHashSet<>();

  /** False when the schema only extends the type. */
  public boolean defined = true;

  public @Nullable Position nameAt;

  public TypeDef(Kind kind, String name, Position at) {
    super(name, at);
    this.kind = kind;
  }

  /** The field or the enum value of that name. */
  public @Nullable Element fieldOrValue(String memberName) {
    return kind == Kind.ENUM ? values.get(memberName) : fields.get(memberName);
  }

  /** The field that a selection means by a name, which may be {@code __typename}. */
  public @Nullable Field selectable(String fieldName) {
    return fieldName.equals(Names.TYPENAME)
        ? new Field(this, fieldName, TypeRef.named("String").required(), at)
        : fields.get(fieldName);
  }

  @Override
  public Position nameAt() {
    return nameAt == null ? at : nameAt;
  }

  @Override
  public String coordinate() {
    return name;
  }

  @Override
  public String directiveLocation() {
    return kind.name();
  }
}
