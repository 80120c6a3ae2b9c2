package dev.tandemgraph.federation.language.operation;

import java.util.List;
import java.util.Map;

/** The operations and fragments of one text. */
public record Document(List<Operation> operations, Map<String, Selection.Fragment> fragments) {}
