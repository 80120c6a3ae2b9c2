package dev.tandemgraph.federation.composition.subgraph;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code @fromContext(field: "$context { selection }")} reads.
 *
 * @param selection the text after the context's name
 */
public record ContextRead(String context, String selection) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:[\\s,]|#[^\\n\\r]*+)*+\\$(?:[\\s,]|#[^\\n\\r]*+)*+([A-Za-z_]\\w*+)(.+)",
          Pattern.DOTALL);

  /** Null if the argument has no such directive, or its text names no context. */
  public static @Nullable ContextRead of(Subgraph subgraph, Element argument) {
    Applied applied = subgraph.first(argument, FedDirective.FROM_CONTEXT);
    String text = applied == null ? null : applied.text("field");
    Matcher form = text == null ? null : FORM.matcher(text);
    return form != null && form.matches() ? new ContextRead(form.group(1), form.group(2)) : null;
  }

  /** The selections without the fragments that cannot apply to a type. */
  public List<Selection> selectionsFor(TypeDef type, Schema schema) {
    List<Selection> applicable = new ArrayList<>();
    for (Selection candidate : FieldSetParser.parseOrEmpty(selection)) {
      String on = candidate.on();
      TypeDef condition = on == null ? type : schema.type(on);
      if (condition != null
          && (condition.equals(type)
              || !Collections.disjoint(
                  schema.possibleTypes(condition), schema.possibleTypes(type)))) {
        applicable.add(candidate);
      }
    }
    return applicable;
  }
}
