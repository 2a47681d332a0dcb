package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigUtil;
import doorprice.scenario.SettingsTokens.Token;
import doorprice.scenario.table.InputFaults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds every assignment in HOCON text. The library reads only single keys and values: given a
 * whole file, it drops replaced values in silence, and blames a slip on the line where it gives up.
 */
final class SettingsParser {
  private static final int LONGEST_GROUP_NAME = 1000;
  private static final String NO_SUBSTITUTIONS =
      "substitutions are not allowed; write the value itself";

  /**
   * One key as it was set.
   *
   * @param head the first part of the key, which may itself hold dots if it was quoted
   * @param value null for a group, and for HOCON's null, which leaves the key at its default
   */
  record Assignment(String key, String head, boolean opensGroup, @Nullable String value, int line) {
    /** The key as messages show it. */
    String name() {
      return shown(key);
    }
  }

  private final SettingsTokens tokens;
  private final String file;
  private final InputFaults faults;
  private final List<Assignment> assignments = new ArrayList<>();
  private String head = "";

  private SettingsParser(String text, String file, InputFaults faults) {
    this.tokens = new SettingsTokens(text);
    this.file = file;
    this.faults = faults;
  }

  /** The assignments in the order written. They are incomplete if a fault was recorded. */
  static List<Assignment> parse(String text, String file, InputFaults faults) {
    var parser = new SettingsParser(text, file, faults);
    try {
      parser.root();
    } catch (Unreadable e) {
      faults.fault(file, e.line, String.valueOf(e.getMessage()));
    }
    return parser.assignments;
  }

  private void root() {
    tokens.skipLineEnds();
    if (tokens.peek().is("{")) {
      group("");
      tokens.skipLineEnds();
    } else {
      members("");
    }
    Token rest = tokens.peek();
    if (!rest.isLast()) {
      throw new Unreadable(
          rest,
          rest.is("}")
              ? "this } closes nothing; remove it, or add the { that it belongs to"
              : quote(rest.text()) + " follows the last }; move it inside the braces");
    }
  }

  private void group(String prefix) {
    Token opening = tokens.take();
    if (prefix.length() > LONGEST_GROUP_NAME) {
      throw nestedTooDeeply(opening);
    }
    members(prefix);
    if (!tokens.skip("}")) {
      throw neverClosed(opening);
    }
  }

  private void members(String prefix) {
    tokens.skipLineEnds();
    while (!tokens.peek().isLast() && !tokens.peek().is("}")) {
      member(prefix);
      tokens.skipLineEnds();
      tokens.skip(",");
      tokens.skipLineEnds();
    }
  }

  private void member(String prefix) {
    Token first = tokens.peek();
    List<String> path = path();
    head = prefix.isEmpty() ? path.get(0) : head;
    String key = prefix + String.join(".", path);
    tokens.skipLineEnds();
    if (tokens.peek().is("+=", "${")) {
      throw new Unreadable(first, NO_SUBSTITUTIONS);
    }
    boolean assigned = tokens.skip("=", ":");
    tokens.skipLineEnds();
    if (tokens.peek().is("{")) {
      assignments.add(new Assignment(key, head, true, null, first.line()));
      while (tokens.peek().is("{")) {
        group(key + ".");
      }
      requireEndOfMember();
    } else if (assigned && valueFollows(first)) {
      value(key, first);
    } else {
      String advice = "write KEY = VALUE, or take the key off line " + first.line();
      faults.fault(file, first.line(), shown(key) + " has no value; " + advice);
    }
  }

  private List<String> path() {
    Token first = tokens.peek();
    if (first.is("include")) {
      throw new Unreadable(first, SettingsValue.NO_INCLUDES);
    }
    List<Token> words = tokens.takeUntil("=", ":", "+=", "${", "{", "}", ",", "\n", "\"");
    if (tokens.peek().is("\"")) {
      throw neverClosed(tokens.peek());
    }
    if (words.isEmpty()) {
      throw new Unreadable(
          first, "there is no key before this " + quote(first.text()) + "; write KEY = VALUE");
    }
    String written = tokens.written(words);
    try {
      return ConfigUtil.splitPath(written);
    } catch (ConfigException e) {
      throw new Unreadable(
          first, quote(written) + " is not a key; write KEY = VALUE, as in risk.samples = 250");
    } catch (StackOverflowError e) {
      throw nestedTooDeeply(first);
    }
  }

  // HOCON lets a value begin on a later line, but what stands there may be the next setting.
  private boolean valueFollows(Token key) {
    Token next = tokens.peek();
    if (next.isLast() || next.is("}", ",")) {
      return false;
    }
    int start = tokens.position();
    tokens.takeUntil("=", ":", "+=", "{", "}", "[", ",", "\n");
    tokens.skipLineEnds();
    boolean isKey = tokens.peek().is("=", ":", "+=", "{");
    tokens.returnTo(start);
    return next.line() == key.line() || !isKey;
  }

  private void value(String key, Token first) {
    List<Token> value = valueTokens();
    if (cutByComma()) {
      boolean number = tokens.written(value).matches("-?[\\d.]+");
      faults.fault(
          file,
          first.line(),
          number
              ? "a number has a comma; write " + shown(key) + " as in 3838000 or 0.3"
              : "the value of " + shown(key) + " has a comma; put it in double quotes");
      return;
    }
    try {
      assignments.add(
          new Assignment(
              key, head, false, SettingsValue.read(tokens.written(value)), first.line()));
    } catch (IllegalArgumentException e) {
      faults.fault(file, first.line(), "the value of " + shown(key) + " " + e.getMessage());
    } catch (StackOverflowError e) {
      throw nestedTooDeeply(first);
    }
  }

  private List<Token> valueTokens() {
    int start = tokens.position();
    var open = new ArrayDeque<Token>();
    while (!open.isEmpty() || !atEndOfMember()) {
      Token token = tokens.take();
      if (token.isLast() || token.is("\"")) {
        throw neverClosed(token.isLast() ? open.getLast() : token);
      } else if (token.is("${")) {
        throw new Unreadable(token, NO_SUBSTITUTIONS);
      } else if (token.is("[", "{")) {
        open.push(token);
      } else if (token.is("]", "}")) {
        open.poll();
      }
    }
    return tokens.since(start);
  }

  /** Takes what follows a comma on the same line, unless that is another setting. */
  private boolean cutByComma() {
    int start = tokens.position();
    int end = start;
    while (tokens.skip(",") && !tokens.takeUntil("=", ":", "+=", "{", "}", ",", "\n").isEmpty()) {
      int afterWords = tokens.position();
      tokens.skipLineEnds();
      if (tokens.peek().is("=", ":", "+=", "{")) {
        break;
      }
      end = afterWords;
      tokens.returnTo(end);
    }
    tokens.returnTo(end);
    return end > start;
  }

  private boolean atEndOfMember() {
    return tokens.peek().isLast() || tokens.peek().is("\n", ",", "}");
  }

  private void requireEndOfMember() {
    if (!atEndOfMember()) {
      Token extra = tokens.peek();
      throw new Unreadable(
          extra, quote(extra.text()) + " follows a }; remove it, or move it to the next line");
    }
  }

  private static String shown(String key) {
    String quoted = quote(key);
    return "`" + quoted.substring(1, quoted.length() - 1) + "`";
  }

  private static Unreadable neverClosed(Token opening) {
    String closing = opening.is("{") ? "}" : opening.is("[") ? "]" : "\"";
    return new Unreadable(
        opening, "a " + opening.text() + " on this line is never closed; add its " + closing);
  }

  private static Unreadable nestedTooDeeply(Token at) {
    return new Unreadable(at, "the settings are nested too deeply; two levels are enough");
  }

  /** A fault after which the rest of the text cannot be understood. */
  private static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    Unreadable(Token at, String problem) {
      super(problem);
      line = at.line();
    }
  }
}
