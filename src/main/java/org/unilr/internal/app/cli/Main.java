package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.unilr.internal.compiler.table.TableCache;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.OutputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code unilr} command. */
@Command(
    name = "unilr",
    description = "An exact LR parser for unification grammars.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int DIFFERENCE = 1;
  static final int BAD_CALL = 2;

  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          ParseCommand.class,
          TestCommand.class,
          CompileCommand.class,
          ExplainCommand.class,
          EntailsCommand.class,
          CompleteCommand.class,
          GenerateCommand.class,
          ServeCommand.class,
          LearnCommand.class,
          TrainCommand.class,
          EvaluateCommand.class);

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  Console console() {
    return console;
  }

  public static void main(String[] arguments) {

    try {
      System.exit(run(Console.system(), arguments));
    } catch (OutOfMemoryError e) {
      System.err.println(
          "error: the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is too small for this input");
      System.err.println("hint: give it more, as in JAVA_OPTS=-Xmx4g");
      System.exit(BAD_CALL);
    }
  }

  static int run(Console console, String... arguments) {
    return commandLine(console, arguments).execute(arguments);
  }

  static CommandLine commandLine(Console console, String... arguments) {
    CommandLine line = new CommandLine(new Main(console));
    wanted(arguments).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(console.err(), UTF_8), true))
        .setExecutionExceptionHandler((exception, failed, parsed) -> report(exception, console));
  }

  /** Reading the options of all commands would delay every start by a tenth of a second. */
  private static List<Class<? extends Subcommand>> wanted(String... arguments) {
    for (Class<? extends Subcommand> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int report(Exception exception, Console console) {
    if (exception instanceof OutputException output) {
      if (output.isClosedPipe()) {
        return 0;
      }
      console.warn("error: " + output.getMessage());
    } else if (exception instanceof InvalidInputException) {
      console.warn(String.valueOf(exception.getMessage()));
    } else {
      console.err().println("error: an internal fault; please report it with this trace");
      exception.printStackTrace(console.err());
    }
    return BAD_CALL;
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"unilr " + TableCache.version()};
    }
  }
}
