package doorprice.cli;

import doorprice.support.ExitStatus;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {
      "  source <(doorprice completion)",
      "  doorprice completion > ~/.local/share/bash-completion/completions/doorprice"
    })
final class CompletionCommand implements Callable<Integer> {
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    // The running command line holds this command alone.
    var whole = new CommandLine(Main.class, CommandLine.defaultFactory());
    Commands.addTo(whole);
    String script = AutoComplete.bash(whole.getCommandName(), whole);
    terminal.result(Map.of("script", script), () -> terminal.out().print(script));
    return ExitStatus.DONE;
  }
}
