/** Makes a Kubernetes client from kubeconfig files, as kubectl would read them. */
@NullMarked
package dev.tandemgraph.cli.kubeconfig;

import org.jspecify.annotations.NullMarked;
