package dev.tandemgraph.operator.analysis;

import java.net.URI;

/** A ready router. Its endpoint is its front's /evidence, or else its engine's metrics. */
public record RouterPod(String release, String name, URI endpoint) {}
