package dev.tandemgraph.federation.composition.problem;

import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.composition.schema.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Collects errors and hints. Locations lack their file until the composer returns them. */
public final class Problems {
  private static final int MAX_LOCATIONS = 10;

  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> hints = new ArrayList<>();

  public void add(Code code, String message, Location... locations) {
    add(code, message, code.advice, Arrays.asList(locations));
  }

  /** Reports a problem that the given elements have together. */
  public void add(Code code, String message, Collection<? extends Element> elements) {
    List<Location> locations = new ArrayList<>();
    for (Element element : elements) {
      locations.add(element.at);
    }
    add(code, message, code.advice, locations);
  }

  /** Reports a problem with advice more specific than the catalogue's. */
  public void add(Code code, String message, String advice, List<Location> locations) {
    Cancellation.check();
    List<Location> written = new ArrayList<>();
    for (Location location : locations) {
      if (!location.subgraph().isEmpty() && written.size() < MAX_LOCATIONS) {
        written.add(location);
      }
    }
    (code.hint ? hints : errors).add(new Diagnostic(code.label(), message, advice, written));
  }

  public void addAll(Problems other) {
    errors.addAll(other.errors);
    hints.addAll(other.hints);
  }

  public boolean failed() {
    return !errors.isEmpty();
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  public List<Diagnostic> hints() {
    return hints;
  }
}
