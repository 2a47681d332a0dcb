package doorprice.plugin;

import doorprice.cli.Cli;
import doorprice.testing.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes policies into a folder, and plays them on a small case. */
record Policies(Path folder) {
  static final Path CASE = Cases.own("two-suppliers");

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A blind policy whose members are on line 3, and the body of whose move is on line 5. */
  Path java(String members, String move) {
    return write(
        "Mine.java",
        """
        import doorprice.policy.*;
        public class Mine implements BlindPolicy {
          %s
          public Move next(Negotiation talks) {
            %s
          }
        }
        """
            .formatted(members, move));
  }

  /** A program that has said hello, and read {@code start} and the first {@code turn}. */
  String python(boolean informed, String rest) {
    return program(
        """
        import json, os, subprocess, sys, time
        def send(**message): print(json.dumps(message), flush=True)
        def receive(): return json.loads(sys.stdin.readline())
        send(type="hello", protocol=1, informed=%s)
        start, turn = receive(), receive()
        %s
        """
            .formatted(informed ? "True" : "False", rest));
  }

  /** The command that runs this text as mine.py. */
  String program(String text) {
    return "exec:'" + Interpreter.PATH + "' -S '" + write("mine.py", text) + "'";
  }

  /** The python3 on the PATH may be a slow wrapper, and tests start it many times. */
  private static final class Interpreter {
    static final String PATH = find();

    private static String find() {
      try {
        Process python =
            new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)").start();
        return new String(python.getInputStream().readAllBytes()).strip();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  ProcessBuilder negotiateInNewJvm(Object policy) {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        "doorprice.cli.Main",
        "negotiate",
        CASE.toString(),
        "--json",
        "--policy=" + policy,
        "--out=" + folder.resolve("run"));
  }

  Cli negotiate(Object policy, String... settings) {
    try {
      Path run = Files.createTempDirectory(folder, "run");
      var words = new ArrayList<Object>(List.of("negotiate", CASE, "--json", "--out", run));
      words.addAll(List.of("--policy", policy));
      List.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
      return Cli.run(words.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
