package doorprice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs a shell script's commands one after another in one JVM, as most of a short command's time is
 * Java's start. It and the script share a working directory.
 */
public final class CommandLoop {
  /** Printed once the loop takes commands. */
  public static final String READY = "Ready for commands";

  /** Has the loop run the script's arguments, and ends as that command does. */
  public static final String SEND =
      """
      printf '%s\\0' "$@" >command.pipe
      read -r status <status.pipe
      cat printed.txt
      exit "$status"
      """;

  private CommandLoop() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    new ProcessBuilder("mkfifo", "command.pipe", "status.pipe").inheritIO().start().waitFor();
    System.out.println(READY);
    while (true) {
      String[] command = Files.readString(Path.of("command.pipe")).split("\0");
      int status;
      try (var printed = new PrintStream("printed.txt", UTF_8)) {
        System.setOut(printed);
        System.setErr(printed);
        var writer = new PrintWriter(printed, true, UTF_8);
        status = Main.run(writer, writer, command);
      }
      Files.writeString(Path.of("status.pipe"), status + "\n");
    }
  }
}
