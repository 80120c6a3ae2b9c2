package dev.tandemgraph.cli.operator;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.ExitCode;
import dev.tandemgraph.cli.io.HostPatterns;
import dev.tandemgraph.cli.io.Networks;
import dev.tandemgraph.operator.TandemOperator;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the operator until the process is stopped. */
@Command(name = "operator", description = "Runs the operator. The chart starts it for you.")
@SuppressWarnings("NullAway.Init")
public final class OperatorCommand implements Callable<Integer> {
  @Option(
      names = "--router-image",
      required = true,
      paramLabel = "IMAGE",
      description = "Run the bundled router from this image.")
  private String routerImage;

  @Option(
      names = "--tandem-image",
      required = true,
      paramLabel = "IMAGE",
      description = "Run connectors from this image, which holds this program.")
  private String tandemImage;

  @Option(
      names = "--image-pull-policy",
      paramLabel = "POLICY",
      description = "Give router and connector pods this pull policy.")
  private @Nullable String imagePullPolicy;

  @Option(
      names = "--namespace",
      paramLabel = "NAME",
      description = "Watch this namespace. Repeatable. Default: all.")
  private List<String> namespaces = new ArrayList<>();

  @Option(
      names = "--leader-election-namespace",
      paramLabel = "NAME",
      description =
          "Hold the leader lease in this namespace. Without this option, run only one operator.")
  private @Nullable String leaseNamespace;

  @Option(
      names = "--port",
      defaultValue = "8080",
      description = "Serve /healthz, /readyz and /metrics on this port. Default: ${DEFAULT-VALUE}.")
  private int port;

  @Option(
      names = "--allow-host",
      paramLabel = "PATTERN",
      description =
          "Let URLs in resources name this host: a name, *.suffix or CIDR range. Repeatable. By default they may name any address that is not link-local.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--connector-allow-host",
      paramLabel = "PATTERN",
      description = "Let connectors call this host, given as for --allow-host. Repeatable.")
  private List<String> connectorAllowedHosts = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    HostPatterns.parse("--allow-host", allowedHosts);
    HostPatterns.parse("--connector-allow-host", connectorAllowedHosts);
    var installation =
        new Installation(
            routerImage,
            tandemImage,
            imagePullPolicy,
            Set.copyOf(namespaces),
            leaseNamespace,
            port,
            allowedHosts,
            connectorAllowedHosts);
    try {
      var operator = new TandemOperator(installation, Networks.ofThisProcess());
      Runtime.getRuntime().addShutdownHook(new Thread(operator::close));
      operator.start();
    } catch (IOException e) {
      throw new CommandException("cannot listen on port %d: %s".formatted(port, e.getMessage()));
    } catch (KubernetesClientException e) {
      throw new CommandException(
          "cannot watch the cluster: %s. Are the CRDs installed, and may this account list them?"
              .formatted(Kube.explain(e)));
    }
    Thread.currentThread().join();
    return ExitCode.OK;
  }
}
