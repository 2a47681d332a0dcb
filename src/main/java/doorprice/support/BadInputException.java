package doorprice.support;

import java.util.List;

/** Input that the user must fix. Commands print its faults, with no stack trace, and exit 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> faults;

  /** One fault, which names the file and line where there is one, the cause and the fix. */
  public BadInputException(String fault) {
    this(List.of(fault));
  }

  /** Every fault found. */
  public BadInputException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = List.copyOf(faults);
  }

  public List<String> faults() {
    return faults;
  }
}
