/** Proxies and TLS for outgoing calls, shared by the connector server, the operator and the CLI. */
@NullMarked
package dev.tandemgraph.federation.connectors.net;

import org.jspecify.annotations.NullMarked;
