package doorprice.importing;

/** A figure that cannot be read without an answer from the user. */
final class Unclear extends Exception {
  private static final long serialVersionUID = 1L;

  final long line;
  final String question;

  /** The option that would answer, if there is one, and its value. */
  final String[] option;

  Unclear(long line, String question, String... option) {
    super(question, null, false, false);
    this.question = question;
    this.line = line;
    this.option = option;
  }
}
