package dev.tandemgraph.federation.checks.source;

import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code .graphql} files of clients. An operation may spread a fragment of any of them. */
public final class OperationFiles {
  private final Map<String, Selection.Fragment> allFragments = new HashMap<>();
  private final List<UsedOperation> operations = new ArrayList<>();

  /** Adds a file, unless it is a schema. */
  public void add(String text, String file) {
    if (SdlParser.startsLikeSchema(text)) {
      return;
    }
    var document = OperationParser.parse(text, file);
    document
        .fragments()
        .forEach((name, body) -> allFragments.merge(name, body, Selection.Fragment::allOf));
    var fragments = new OwnFragmentsFirst(document.fragments(), allFragments);
    for (var operation : document.operations()) {
      operations.add(UsedOperation.declared(operation.with(fragments), file));
    }
  }

  public Usage usage() {
    return Usage.declared(operations);
  }

  private static final class OwnFragmentsFirst extends AbstractMap<String, Selection.Fragment> {
    private final Map<String, Selection.Fragment> own;
    private final Map<String, Selection.Fragment> all;

    OwnFragmentsFirst(Map<String, Selection.Fragment> own, Map<String, Selection.Fragment> all) {
      this.own = own;
      this.all = all;
    }

    @Override
    public Selection.@Nullable Fragment get(Object name) {
      return own.containsKey(name) ? own.get(name) : all.get(name);
    }

    @Override
    public Set<Entry<String, Selection.Fragment>> entrySet() {
      var merged = new HashMap<>(all);
      merged.putAll(own);
      return merged.entrySet();
    }
  }
}
