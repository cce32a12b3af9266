package dev.reword.project;

/** Hears what happens beside the results while a run goes through its documents, on one thread. */
public interface RunListener {
  /** A document or folder could not be read or written. The run goes on with the others. */
  void failed(String name, String cause);

  void warn(String warning);

  /** So many of several documents are done. */
  default void progressed(int done, int total) {}

  /** Something is about to be printed, or the run is over. */
  default void paused() {}
}
