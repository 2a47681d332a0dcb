package doorprice.cli;

import java.util.Map;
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
final class CompletionCommand implements Runnable {
  @Mixin private CommandTerminal terminal;

  @Override
  public void run() {
    // The running command line holds this command alone.
    var whole = new CommandLine(Main.class);
    Commands.addTo(whole);
    String script = AutoComplete.bash(whole.getCommandName(), whole);
    terminal.result(Map.of("script", script), () -> terminal.out().print(script));
  }
}
