package dev.tandemgraph.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;

/** The subcommands, in the order that help lists them. */
final class Subcommands {

  private static final Set<Class<?>> ABOUT_OTHERS =
      Set.of(CompletionCommand.class, CompleteCommand.class, CommandLine.HelpCommand.class);

  private Subcommands() {}

  private static Map<String, Class<?>> all() {
    var commands = new LinkedHashMap<String, Class<?>>();
    // Schemas
    commands.put("compose", dev.tandemgraph.cli.compose.ComposeCommand.class);
    commands.put("check", dev.tandemgraph.cli.check.CheckCommand.class);
    commands.put("export", dev.tandemgraph.cli.export.ExportCommand.class);

    // Rollouts
    commands.put("status", dev.tandemgraph.cli.status.StatusCommand.class);
    commands.put("dashboard", dev.tandemgraph.cli.dashboard.DashboardCommand.class);
    commands.put("wait", dev.tandemgraph.cli.status.WaitCommand.class);
    commands.put("promote", dev.tandemgraph.cli.steering.RolloutCommand.Promote.class);
    commands.put("abort", dev.tandemgraph.cli.steering.ChangeCommand.Abort.class);
    commands.put("retry", dev.tandemgraph.cli.steering.ChangeCommand.Retry.class);
    commands.put("pause", dev.tandemgraph.cli.steering.RolloutCommand.Pause.class);
    commands.put("resume", dev.tandemgraph.cli.steering.RolloutCommand.Resume.class);
    commands.put("rollback", dev.tandemgraph.cli.steering.RollbackCommand.class);
    commands.put("freeze", dev.tandemgraph.cli.steering.GraphCommand.Freeze.class);
    commands.put("unfreeze", dev.tandemgraph.cli.steering.GraphCommand.Unfreeze.class);
    commands.put("expedite", dev.tandemgraph.cli.steering.GraphCommand.Expedite.class);

    // Reports
    commands.put("usage", dev.tandemgraph.cli.usage.UsageCommand.class);
    commands.put("history", dev.tandemgraph.cli.history.HistoryCommand.class);
    commands.put("report", dev.tandemgraph.cli.report.ReportCommand.class);

    // Servers
    commands.put("connectors", dev.tandemgraph.cli.connectors.ConnectorsCommand.class);
    commands.put("operator", dev.tandemgraph.cli.operator.OperatorCommand.class);
    commands.put("unpack", dev.tandemgraph.cli.operator.UnpackCommand.class);

    // Shell
    commands.put("completion", CompletionCommand.class);
    commands.put("__complete", CompleteCommand.class);
    commands.put("help", CommandLine.HelpCommand.class);
    return commands;
  }

  static boolean has(String name) {
    return all().containsKey(name);
  }

  /** Adds only the subcommand that will run: picocli inspects each one it is given. */
  static void addTo(CommandLine root, List<String> args) {
    var commands = all();
    Class<?> named = args.isEmpty() ? null : commands.get(args.get(0));
    if (named == null || ABOUT_OTHERS.contains(named)) {
      commands.forEach(root::addSubcommand);
    } else {
      root.addSubcommand(args.get(0), named);
    }
  }
}
