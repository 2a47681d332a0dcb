package doorprice.cli;

import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.FailureMessage;
import doorprice.support.SystemLocale;
import doorprice.support.Text;
import doorprice.support.Version;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns failures into messages and exit statuses. */
@Command(
    name = "doorprice",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = Main.VersionProvider.class,
    description =
        "Simulates how a biorefinery buys biomass, and proves which prices cost it least.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice watch south-carolina",
      "  doorprice brief south-carolina-forest",
      "  doorprice tournament south-carolina-forest --policies ladder,explorer",
      "",
      "Each command has its own --help. The manual starts at README.md.",
      "Exit status: 0 done; 2 bad input or usage; 3 no feasible blend or no deal;",
      "1 anything else. Set DOORPRICE_DEBUG=1 to see the stack trace of a failure."
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // System.out would hide a full disk or a closed pipe.
    var stdout = new FileOutputStream(FileDescriptor.out);
    var out = new PrintWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8), true);
    var err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    // Whatever a policy or a library prints must not end up inside --json.
    System.setOut(System.err);
    try {
      SystemLocale.requireReadable(args);
    } catch (BadInputException e) {
      System.exit(failure(e, err));
    }
    SystemLocale.workingDirectoryProblem()
        .ifPresent(problem -> err.println("warning: " + Text.printable(problem)));
    CommandLogging.enable();
    if (args.length > 0 && List.of(NegotiateCommand.NAME, CampaignCommand.NAME).contains(args[0])) {
      BackgroundStart.beforeParsing();
    }
    System.exit(run(out, err, args));
  }

  /** Runs one command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    var line = new CommandLine(new Main());
    Commands.addTo(line, args);
    HelpSections.addTo(line);
    var handlers = new Handlers(err);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(handlers)
        .setExecutionExceptionHandler(handlers);
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      int exit = line.execute(args);
      return exit == ExitStatus.DONE && out.checkError()
          ? failure(new IOException("cannot write to standard output"), err)
          : exit;
    } catch (OutOfMemoryError e) {
      return failure(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int failure(Throwable e, PrintWriter err) {
    FailureMessage.trace(e, err);
    print(FailureMessage.of(e), err);
    return e instanceof BadInputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }

  private static void print(List<String> faults, PrintWriter err) {
    for (String fault : faults) {
      Text.indentedLines("error: " + fault).stream().map(Text::printable).forEach(err::println);
    }
  }

  // With lambdas for these, Java would leave picocli's largest class out of its class-data archive.
  private record Handlers(PrintWriter err)
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException e, String[] args) {
      print(List.of(String.valueOf(e.getMessage())), err);
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitStatus.BAD_INPUT;
    }

    @Override
    public int handleExecutionException(
        Exception e, CommandLine command, CommandLine.ParseResult parsed) {
      return failure(e, err);
    }
  }

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"doorprice " + Version.CURRENT};
    }
  }
}
