package dev.tandemgraph.federation.language.schema;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Position;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of types and directives. As an element, it stands for the {@code schema} block. */
public final class Schema extends Element {
  public final Map<String, TypeDef> types = new LinkedHashMap<>();
  public final Map<String, DirectiveDef> directiveDefs = new LinkedHashMap<>();
  public final Map<Root, String> roots = new EnumMap<>(Root.class);

  /**
   * For each root that is written: 0 in the schema block, otherwise the number of the extension.
   */
  public final Map<Root, Integer> rootBlocks = new EnumMap<>(Root.class);

  private @Nullable Map<String, List<TypeDef>> implementations;

  public Schema(Position at) {
    super("schema", at);
  }

  public void add(TypeDef type) {
    types.put(type.name, type);
  }

  public void add(DirectiveDef directive) {
    directiveDefs.put(directive.name, directive);
  }

  /** The type of that name, built-in scalars included. */
  public @Nullable TypeDef type(String typeName) {
    TypeDef type = types.get(typeName);
    return type != null ? type : BuiltIns.scalar(typeName);
  }

  /** The named type of a field whose type is known to exist. */
  public TypeDef typeOf(Field field) {
    return requireNonNull(type(field.type.name()), field.type.name());
  }

  public @Nullable Field field(String typeName, String fieldName) {
    TypeDef type = types.get(typeName);
    return type == null ? null : type.fields.get(fieldName);
  }

  /** The root type of a kind of operation, if the schema has one. */
  public @Nullable TypeDef root(Root root) {
    return types.get(roots.get(root));
  }

  /** The directive of that name, built-in directives included. */
  public @Nullable DirectiveDef directive(String directiveName) {
    DirectiveDef directive = directiveDefs.get(directiveName);
    return directive != null ? directive : BuiltIns.directive(directiveName);
  }

  /** Makes each object type with a conventional name a root, unless the schema names another. */
  public void inferRoots() {
    for (Root root : Root.values()) {
      TypeDef type = types.get(root.typeName);
      if (type != null && type.kind == Kind.OBJECT) {
        roots.putIfAbsent(root, root.typeName);
      }
    }
  }

  public boolean isRoot(TypeDef type) {
    return roots.containsValue(type.name);
  }

  /** Brings {@link #possibleTypes} up to date; call it after changing who implements what. */
  public void indexImplementations() {
    Map<String, List<TypeDef>> index = new HashMap<>();
    for (TypeDef type : types.values()) {
      if (type.kind == Kind.OBJECT) {
        for (String implemented : type.interfaces) {
          Multimaps.add(index, implemented, type);
        }
      }
    }
    implementations = index;
  }

  /** The object types that a value of this type can have. */
  public List<TypeDef> possibleTypes(TypeDef type) {
    if (type.kind == Kind.INTERFACE) {
      return requireNonNull(implementations).getOrDefault(type.name, List.of());
    }
    if (type.kind == Kind.OBJECT) {
      return List.of(type);
    }
    List<TypeDef> members = new ArrayList<>(type.members.size());
    for (String member : type.members) {
      TypeDef found = types.get(member);
      if (found != null) {
        members.add(found);
      }
    }
    return members;
  }

  /** Whether a field of type {@code sub} may stand where {@code type} is declared. */
  public boolean isSubtype(TypeRef sub, TypeRef type) {
    if (type.nonNull() && !sub.nonNull()) {
      return false;
    }
    TypeRef subItem = sub.item();
    TypeRef item = type.item();
    if (subItem != null || item != null) {
      return subItem != null && item != null && isSubtype(subItem, item);
    }
    if (sub.name().equals(type.name())) {
      return true;
    }
    TypeDef wide = types.get(type.name());
    TypeDef narrow = types.get(sub.name());
    return wide != null
        && narrow != null
        && (wide.members.contains(narrow.name) || narrow.interfaces.contains(wide.name));
  }

  /** The interface fields that a field implements, or their arguments that an argument does. */
  public List<Field> implementedBy(Field member) {
    List<Field> found = new ArrayList<>();
    if (member.parent instanceof TypeDef owner) {
      for (String implemented : owner.interfaces) {
        Field declared = field(implemented, member.name);
        if (declared != null) {
          found.add(declared);
        }
      }
    } else if (member.parent instanceof Field field) {
      for (Field implementedField : implementedBy(field)) {
        Field declared = implementedField.arguments.get(member.name);
        if (declared != null) {
          found.add(declared);
        }
      }
    }
    return found;
  }

  /** The enum values and input fields that a default value names. */
  public Set<Element> namedByDefaultOf(Field field) {
    Set<Element> named = new LinkedHashSet<>();
    collectNamed(field.defaultValue, typeOf(field), named);
    return named;
  }

  private void collectNamed(@Nullable Value value, TypeDef type, Set<Element> named) {
    if (value instanceof Value.Items list) {
      for (Value item : list.items()) {
        collectNamed(item, type, named);
      }
    } else if (value instanceof Value.Struct struct) {
      for (Map.Entry<String, Value> entry : struct.fields().entrySet()) {
        Field field = type.fields.get(entry.getKey());
        if (field != null) {
          named.add(field);
          collectNamed(entry.getValue(), typeOf(field), named);
        }
      }
    } else {
      EnumValue enumValue = type.values.get(Values.text(value));
      if (enumValue != null) {
        named.add(enumValue);
      }
    }
  }

  /** This block and every type, field, argument, enum value and directive definition. */
  public List<Element> elements() {
    List<Element> all = new ArrayList<>();
    all.add(this);
    for (DirectiveDef directive : directiveDefs.values()) {
      all.add(directive);
      all.addAll(directive.arguments.values());
    }
    for (TypeDef type : types.values()) {
      all.add(type);
      for (Field field : type.fields.values()) {
        all.add(field);
        if (!field.arguments.isEmpty()) {
          all.addAll(field.arguments.values());
        }
      }
      if (type.kind == Kind.ENUM) {
        all.addAll(type.values.values());
      }
    }
    return all;
  }

  /** Renames a type and every reference to it. */
  public void rename(TypeDef type, String newName) {
    String oldName = type.name;
    types.remove(oldName);
    type.name = newName;
    add(type);
    for (Element element : elements()) {
      if (element instanceof Field field && field.type.name().equals(oldName)) {
        field.type = field.type.renamed(newName);
      } else if (element instanceof TypeDef union && union.members.remove(oldName)) {
        union.members.add(newName);
      }
    }
    roots.replaceAll((root, current) -> current.equals(oldName) ? newName : current);
  }

  @Override
  public String coordinate() {
    return "the schema";
  }

  @Override
  public String directiveLocation() {
    return "SCHEMA";
  }
}
