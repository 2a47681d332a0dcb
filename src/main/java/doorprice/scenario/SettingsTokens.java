package doorprice.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HOCON text as tokens with their lines, read one by one. Spaces and comments are left out. */
final class SettingsTokens {
  private static final String SPACE = "[\\p{javaWhitespace}\\u00A0\\u2007\\u202F\\uFEFF&&[^\\n]]";
  private static final Pattern NEXT =
      Pattern.compile(
          ("(?<skipped>" + SPACE + "++|(?:#|//)[^\\n]*+)")
              + "|\"{3}(?s:.*?)\"{3,}|(?!\"{3})\"(?:[^\"\\\\\\n]|\\\\[^\\n])*+\""
              + ("|(?:(?!//|" + SPACE + ")[^\\n\"#{}\\[\\],:=+$])++")
              + "|\\+=|\\$\\{|(?s:.)");

  /**
   * A word, a quoted text, a mark or a line end. A quote that is never closed is a mark, and the
   * token after the last has no text.
   */
  record Token(String text, int start, int line) {
    boolean is(String... texts) {
      return List.of(texts).contains(text);
    }

    boolean isLast() {
      return text.isEmpty();
    }
  }

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  SettingsTokens(String text) {
    this.text = text;
    int line = 1;
    for (Matcher next = NEXT.matcher(text); next.find(); ) {
      if (next.group("skipped") == null) {
        tokens.add(new Token(next.group(), next.start(), line));
        line += (int) next.group().chars().filter(c -> c == '\n').count();
      }
    }
    tokens.add(new Token("", text.length(), line));
  }

  Token peek() {
    return tokens.get(position);
  }

  Token take() {
    return peek().isLast() ? peek() : tokens.get(position++);
  }

  /** Takes the next token if it is one of these. */
  boolean skip(String... texts) {
    boolean found = peek().is(texts);
    position += found ? 1 : 0;
    return found;
  }

  void skipLineEnds() {
    while (peek().is("\n")) {
      position++;
    }
  }

  /** Takes the tokens before the first of these, or all that are left. */
  List<Token> takeUntil(String... texts) {
    int from = position;
    while (!peek().isLast() && !peek().is(texts)) {
      position++;
    }
    return since(from);
  }

  int position() {
    return position;
  }

  void returnTo(int earlier) {
    position = earlier;
  }

  List<Token> since(int earlier) {
    return tokens.subList(earlier, position);
  }

  /** The text from the first of these tokens to the last, with the spaces between them. */
  String written(List<Token> run) {
    Token last = run.get(run.size() - 1);
    return text.substring(run.get(0).start(), last.start() + last.text().length());
  }
}
