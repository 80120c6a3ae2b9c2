package dev.tandemgraph.federation.composition.problem;

import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Collects errors and hints. Locations lack their file until the composer returns them. */
public final class Problems {
  private static final int MAX_LOCATIONS = 10;

  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> hints = new ArrayList<>();

  public void add(Code code, String message, Position... positions) {
    add(code, message, code.advice, Arrays.asList(positions));
  }

  /** Reports a problem that the given elements have together. */
  public void add(Code code, String message, Collection<? extends Element> elements) {
    List<Position> positions = new ArrayList<>();
    for (Element element : elements) {
      positions.add(element.at);
    }
    add(code, message, code.advice, positions);
  }

  /** Reports a problem with advice more specific than the catalogue's. */
  public void add(Code code, String message, String advice, List<Position> positions) {
    Cancellation.check();
    List<Location> written = new ArrayList<>();
    for (Position at : positions) {
      if (!at.source().isEmpty() && written.size() < MAX_LOCATIONS) {
        written.add(new Location(at.source(), "", at.line(), at.column()));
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
