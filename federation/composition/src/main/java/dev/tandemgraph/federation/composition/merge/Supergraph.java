package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;
import java.util.Map;

/**
 * The result of a merge.
 *
 * @param api the part of the schema that clients see
 * @param overrideRoles the subgraph fields that take part in an {@code @override}
 */
public record Supergraph(
    Schema schema, Schema api, List<Subgraph> subgraphs, Map<Field, OverrideRole> overrideRoles) {}
