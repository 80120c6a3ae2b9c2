package dev.tandemgraph.operator.preview;

import static dev.tandemgraph.operator.Resources.read;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.supergraph.Supergraph;

final class Examples {
  private Examples() {}

  /** A Preview of default/shop; {@code spec} holds more of its fields. */
  static Preview preview(String namespace, String name, String spec) {
    return read(
        Preview.class,
        name,
        "{metadata: {namespace: %s}, spec: {supergraph: {name: shop, namespace: default}, %s}}"
            .formatted(namespace, spec));
  }

  static Supergraph serving(String spec) {
    return read(
        Supergraph.class,
        "shop",
        "{spec: {subgraphs: {selector: {}}, %s}, status: {stableRelease: r1}}".formatted(spec));
  }
}
