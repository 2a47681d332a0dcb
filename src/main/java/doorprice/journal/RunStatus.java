package doorprice.journal;

import doorprice.support.Keyword;

/** How a run stands. Only the first two are written in its log and summary. */
public enum RunStatus implements Keyword {
  AGREED,
  NO_AGREEMENT,
  /** It failed or was interrupted, and its log says why. */
  STOPPED,
  /** Its log has no last line: it was killed, or another process is still writing it. */
  UNFINISHED,
  /** This process is playing it. */
  RUNNING,
  UNREADABLE;

  public static RunStatus of(String logged) {
    return Keyword.find(RunStatus.class, logged).orElse(UNREADABLE);
  }
}
