package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Position;
import org.jspecify.annotations.Nullable;

/** A name with a type: an output field, an input field or an argument. */
public final class Field extends Parameterized {
  public final Element parent;
  public TypeRef type;
  public @Nullable Value defaultValue;

  /** 0 in a definition, otherwise the number of the extension that declares the field. */
  public int block;

  public Field(Element parent, String name, TypeRef type, Position at) {
    super(name, at);
    this.parent = parent;
    this.type = type;
  }

  public boolean isArgument() {
    return !(parent instanceof TypeDef);
  }

  public boolean isOutput() {
    return parent instanceof TypeDef owner && owner.kind != Kind.INPUT_OBJECT;
  }

  public boolean isOn(Kind kind) {
    return parent instanceof TypeDef owner && owner.kind == kind;
  }

  public boolean isRequired() {
    return type.nonNull() && defaultValue == null;
  }

  /** A copy, arguments included, that belongs to another parent. */
  public Field copyTo(Element newParent) {
    Field copy = new Field(newParent, name, type, at);
    copy.description = description;
    copy.defaultValue = defaultValue;
    for (Applied directive : directives) {
      copy.apply(directive);
    }
    for (Field argument : arguments.values()) {
      copy.addArgument(argument.copyTo(copy));
    }
    return copy;
  }

  @Override
  public String coordinate() {
    return isArgument() ? parent.coordinate() + "(" + name + ":)" : parent.name + "." + name;
  }

  @Override
  public String directiveLocation() {
    if (isArgument()) {
      return "ARGUMENT_DEFINITION";
    }
    return isOutput() ? "FIELD_DEFINITION" : "INPUT_FIELD_DEFINITION";
  }
}
