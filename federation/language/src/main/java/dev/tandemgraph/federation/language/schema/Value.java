package dev.tandemgraph.federation.language.schema;

import java.util.List;
import java.util.Map;

/** A GraphQL literal. Compare with {@link Values#same}. */
public sealed interface Value {
  Value NULL = new Null();
  Value TRUE = new Bool(true);

  /** A string. */
  record Text(String value) implements Value {}

  /** An enum value. */
  record Symbol(String name) implements Value {}

  /** An integer or a float; composition does not tell {@code 1} from {@code 1.0}. */
  record Numeric(double value) implements Value {}

  /** A boolean. */
  record Bool(boolean value) implements Value {}

  /** The null literal. */
  record Null() implements Value {}

  /** A reference to a variable, which only an operation can hold. */
  record Variable(String name) implements Value {}

  /** A list. */
  record Items(List<Value> items) implements Value {}

  /** An input object. */
  record Struct(Map<String, Value> fields) implements Value {}
}
