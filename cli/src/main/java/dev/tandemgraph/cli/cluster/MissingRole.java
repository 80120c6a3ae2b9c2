package dev.tandemgraph.cli.cluster;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which of the chart's roles allows a read that the API server has refused. */
final class MissingRole {
  private static final Pattern REFUSED_READ =
      Pattern.compile(
          "User \"(?<user>.+)\" cannot (get|list|watch) resource \"(?<resource>supergraphs|canaryrollouts|configmaps|subgraphs|previews)\""
              + " in API group \"[^\"]*\" (in the namespace \"(?<namespace>[-a-z0-9]+)\"|at the cluster scope)");
  private static final Pattern SERVICE_ACCOUNT =
      Pattern.compile("system:serviceaccount:([-a-z0-9]+:[-.a-z0-9]+)");

  private MissingRole() {}

  static Optional<String> advice(String refusal) {
    Matcher read = REFUSED_READ.matcher(refusal);
    if (!read.find()) {
      return Optional.empty();
    }
    String namespace = read.group("namespace");
    if (namespace == null) {
      return Optional.of("That takes the ClusterRole tandem-view in every namespace.");
    }
    String role =
        switch (read.group("resource")) {
          case "subgraphs" -> "tandem-view";
          case "previews" -> "tandem-preview";
          default -> "tandem-reader";
        };
    String user = read.group("user");
    Matcher account = SERVICE_ACCOUNT.matcher(user);
    String who = account.matches() ? account.group(1) : user;
    return Optional.of(
        """
        That takes the ClusterRole %1$s in namespace %2$s. Someone who manages that namespace can grant it:
          kubectl create rolebinding %1$s-%3$s --clusterrole=%1$s --%4$s=%5$s --namespace=%2$s"""
            .formatted(
                role,
                namespace,
                who.replaceAll("[^A-Za-z0-9]+", "-"),
                account.matches() ? "serviceaccount" : "user",
                shellWord(who)));
  }

  private static String shellWord(String text) {
    return text.matches("[-\\w.:@/]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
