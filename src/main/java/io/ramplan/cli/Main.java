package io.ramplan.cli;

import com.fasterxml.jackson.databind.node.TextNode;
import io.ramplan.cli.fit.FitCommand;
import io.ramplan.cli.publish.PublishCommand;
import io.ramplan.cli.service.DeadLettersCommand;
import io.ramplan.cli.service.DemoCommand;
import io.ramplan.cli.service.ReplayCommand;
import io.ramplan.cli.service.ServeCommand;
import io.ramplan.cli.service.TailCommand;
import io.ramplan.cli.solve.BenchCommand;
import io.ramplan.cli.solve.SolveCommand;
import io.ramplan.cli.station.CheckCommand;
import io.ramplan.cli.station.InitCommand;
import io.ramplan.cli.station.PlanCommand;
import io.ramplan.cli.whatif.DayCommand;
import io.ramplan.cli.whatif.SimulateCommand;
import io.ramplan.cli.whatif.StaffCommand;
import io.ramplan.cli.whatif.StudyCommand;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Durations;
import io.ramplan.formats.Zones;
import io.ramplan.formats.events.JsonValues;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ramplan} command. Exits 0 when the job ran, 2 for bad input or usage, else 1. */
@Command(
    name = "ramplan",
    description = "Plans baggage-handling teams, live, under uncertain travel times.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      InitCommand.class,
      CheckCommand.class,
      PlanCommand.class,
      SolveCommand.class,
      SimulateCommand.class,
      StaffCommand.class,
      StudyCommand.class,
      DayCommand.class,
      DemoCommand.class,
      ServeCommand.class,
      PublishCommand.class,
      TailCommand.class,
      DeadLettersCommand.class,
      ReplayCommand.class,
      FitCommand.class,
      BenchCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    StandardOutput stdout = new StandardOutput();
    PrintWriter out = new PrintWriter(stdout, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    try {
      err = Logs.configure(System.getenv(), err);
    } catch (BadInputException e) {
      System.exit(failure(e, err));
    }
    int status = run(out, err, args);
    IOException loss = stdout.loss().orElse(null);
    System.exit(
        status == 0 && loss != null
            ? failure(
                new IOException("standard output is cut short: " + loss.getMessage(), loss), err)
            : status);
  }

  /** Runs one command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .registerConverter(Duration.class, converter(Durations::parse))
            .registerConverter(ZoneId.class, converter(Zones::parse))
            .registerConverter(
                LocalDate.class, converter(text -> JsonValues.date(TextNode.valueOf(text))))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((problem, given) -> misuse(problem, err))
            .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err));
    int status = commands.execute(args.length == 0 ? new String[] {"--help"} : args);
    out.flush();
    err.flush();
    return status;
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static int misuse(ParameterException problem, PrintWriter err) {
    List<String> similar =
        problem instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String hint = similar.isEmpty() ? "" : " Did you mean " + similar.get(0) + "?";
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    err.println(oneLine(problem) + "." + hint + " See '" + command + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failure(Exception problem, PrintWriter err) {
    err.println(oneLine(problem));
    if (System.getenv("RAMPLAN_DEBUG") != null) {
      problem.printStackTrace(err);
    }
    return problem instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  private static String oneLine(Exception problem) {
    String message = Objects.requireNonNullElse(problem.getMessage(), problem.toString());
    return "ramplan: " + message.replaceAll("\\s*\\p{Cntrl}+\\s*", " ").strip();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ramplan " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
