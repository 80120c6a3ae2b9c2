package dev.tandemgraph.api.common;

import io.fabric8.kubernetes.api.model.Condition;
import java.util.List;
import java.util.Optional;

/** Looks up the conditions of a status. */
public final class Conditions {
  public static final String READY = "Ready";

  private Conditions() {}

  public static Optional<Condition> find(List<Condition> conditions, String type) {
    return conditions.stream().filter(condition -> condition.getType().equals(type)).findFirst();
  }

  public static boolean isTrue(List<Condition> conditions, String type) {
    return find(conditions, type).filter(found -> "True".equals(found.getStatus())).isPresent();
  }

  /** The condition whose reason and message sum a resource up. */
  public static Optional<Condition> ready(List<Condition> conditions) {
    return find(conditions, READY);
  }
}
