package doorprice.plugin;

/** A program ended too soon or broke the protocol. The message continues "the program ...". */
final class ProgramException extends Exception {
  private static final long serialVersionUID = 1L;

  ProgramException(String reason) {
    super(reason);
  }
}
