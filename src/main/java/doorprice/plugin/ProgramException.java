package doorprice.plugin;

/** A program ended too soon or broke the protocol. The message continues "the program ...". */
public final class ProgramException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String rule;

  ProgramException(String reason) {
    this(reason, reason);
  }

  ProgramException(String reason, String rule) {
    super(reason);
    this.rule = rule;
  }

  /** What a message should have been, without the message itself. */
  public String rule() {
    return rule;
  }
}
