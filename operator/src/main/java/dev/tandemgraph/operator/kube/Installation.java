package dev.tandemgraph.operator.kube;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How this operator was installed.
 *
 * @param namespaces those to watch; all if empty
 * @param leaseNamespace where to elect a leader; with none, this process assumes that it is alone
 * @param allowedHosts the hosts that URLs in resources may name; any if empty
 * @param connectorAllowedHosts likewise, for the requests that connectors make
 */
public record Installation(
    String routerImage,
    String tandemImage,
    @Nullable String imagePullPolicy,
    Set<String> namespaces,
    @Nullable String leaseNamespace,
    int port,
    List<String> allowedHosts,
    List<String> connectorAllowedHosts) {}
