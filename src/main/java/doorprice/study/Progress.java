package doorprice.study;

/** Follows a study as it is played. Any thread may call. */
public interface Progress {
  /** Called at the start, with what earlier attempts had finished, and then now and then. */
  void games(int finished, int total);

  /** A sentence about the workers. */
  void note(String text);
}
