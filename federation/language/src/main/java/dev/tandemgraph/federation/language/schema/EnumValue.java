package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Position;

/** One value of an enum type. */
public final class EnumValue extends Element {
  public final TypeDef parent;

  public EnumValue(TypeDef parent, String name, Position at) {
    super(name, at);
    this.parent = parent;
  }

  @Override
  public String coordinate() {
    return parent.name + "." + name;
  }

  @Override
  public String directiveLocation() {
    return "ENUM_VALUE";
  }
}
