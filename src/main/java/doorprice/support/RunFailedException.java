package doorprice.support;

/** A run that could not finish because of one agent. Commands print the message and exit 1. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String agent;

  /** The message reads "{@code agent} {@code reason}", as in "supplier:45001 did not answer". */
  public RunFailedException(String agent, String reason) {
    super(agent + " " + reason);
    this.agent = agent;
  }

  public String agent() {
    return agent;
  }
}
