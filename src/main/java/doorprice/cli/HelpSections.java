package doorprice.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST;

import doorprice.support.Io;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.IHelpSectionRenderer;

/** What the help has beyond picocli's: the commands in groups, and each command's notes. */
final class HelpSections {
  private static final int NAME_WIDTH = 14;

  private HelpSections() {}

  /** The commands must have been added. */
  static void addTo(CommandLine line) {
    line.getHelpSectionMap().remove(SECTION_KEY_COMMAND_LIST_HEADING);
    line.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, new GroupedCommands());
    for (CommandLine command : line.getSubcommands().values()) {
      // No command uses this section, which lies between the options and the examples.
      command.getHelpSectionMap().put(SECTION_KEY_EXIT_CODE_LIST, new Notes());
    }
  }

  private record GroupedCommands() implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
      int width = help.commandSpec().usageMessage().width();
      var text = new StringBuilder();
      for (Commands.Group group : Commands.GROUPS) {
        TextTable table =
            TextTable.forColumns(
                help.colorScheme(),
                new Column(NAME_WIDTH, 2, Column.Overflow.SPAN),
                new Column(width - NAME_WIDTH, 0, Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        for (Class<?> type : group.commands()) {
          Help command = Objects.requireNonNull(help.subcommands().get(Commands.name(type)));
          table.addRowValues(
              command.commandNamesText(", "),
              help.colorScheme().text(command.commandSpec().usageMessage().description()[0]));
        }
        text.append(help.createHeading("%n%s:%n", group.heading())).append(table);
      }
      return text.toString();
    }
  }

  /**
   * A command's rare cases and JSON fields, from {@code help/COMMAND.txt}. They are printed as they
   * stand, because picocli would break a line inside a setting's name.
   */
  private record Notes() implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
      String file = "help/" + help.commandSpec().name() + ".txt";
      URL notes = HelpSections.class.getResource(file);
      return notes == null
          ? ""
          : ("\n" + new String(Io.read(notes), StandardCharsets.UTF_8))
              .replace("\n", System.lineSeparator());
    }
  }
}
