package dev.tandemgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.ExitCode;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
    name = "tandem",
    description = "Ships federated GraphQL safely.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The command succeeded.",
      "1:A check failed, or the action was refused.",
      "2:The command could not run."
    },
    scope = ScopeType.INHERIT)
public final class Tandem {

  private Tandem() {}

  public static void main(String[] args) {
    // Java 17 would otherwise encode by the locale, which in a container is often ASCII.
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    var out = new PrintWriter(System.out, true, UTF_8);
    var err = new PrintWriter(System.err, true, UTF_8);
    int exitCode = run(out, err, args);
    if (System.out.checkError() && exitCode == ExitCode.OK) {
      err.println("error: could not write to standard output");
      exitCode = ExitCode.COULD_NOT_RUN;
    }
    System.exit(exitCode);
  }

  /** Runs one command line and returns its {@link ExitCode}. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      var commandLine = new CommandLine(new Tandem());
      Subcommands.addTo(commandLine, args);
      return commandLine
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((mistake, unused) -> explain(mistake, err))
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
          .execute(args);
    } catch (RuntimeException | Error failure) {
      // Left to the JVM, a crash would exit with 1, which means "the answer is no".
      return report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    var command = mistake.getCommandLine();
    err.println("error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(err);
    }
    return ExitCode.COULD_NOT_RUN;
  }

  private static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof CommandException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("error: out of memory. Allow more, for example with TANDEM_JAVA_OPTS=-Xmx2g.");
    } else {
      err.println("error: this is a bug in Tandem. Please report it with the trace below.");
      failure.printStackTrace(err);
    }
    return ExitCode.COULD_NOT_RUN;
  }
}
