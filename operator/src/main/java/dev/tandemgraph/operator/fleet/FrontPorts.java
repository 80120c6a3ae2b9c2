package dev.tandemgraph.operator.fleet;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.supergraph.Router;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The container ports of a front. Everything else finds them by their names. */
record FrontPorts(int client, int peer, int admin) {
  static final FrontPorts BUNDLED = new FrontPorts(4000, Fleet.PEER_PORT, Fleet.ADMIN_PORT);

  /** Above the ports that routers use by default, and below those that the kernel hands out. */
  private static final int FIRST = 14_000;

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** Any number in the engine's settings may be a port of its own, so all are avoided. */
  static FrontPorts beside(Router router) {
    Set<String> mentioned =
        NUMBER
            .matcher(Json.write(Arrays.asList(router.custom(), router.config(), router.env())))
            .results()
            .map(MatchResult::group)
            .collect(toSet());
    int[] free =
        IntStream.iterate(FIRST, port -> port + 1)
            .filter(port -> !mentioned.contains(String.valueOf(port)))
            .limit(3)
            .toArray();
    return new FrontPorts(free[0], free[1], free[2]);
  }
}
