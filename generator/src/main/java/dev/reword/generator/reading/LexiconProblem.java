package dev.reword.generator.reading;

/** A fault in a lexicon, at the path of its field. */
public record LexiconProblem(Level level, String path, String message) {
  /** How much a problem matters. */
  public enum Level {
    ERROR,
    WARNING,
    /**
     * A warning about a step of a pipeline, which is an error under {@code
     * outputTransforms.strict}.
     */
    SKIPPED_STEP,
    /** A warning that only validation shows. */
    REMARK
  }

  public String severity() {
    return level == Level.ERROR ? "error" : "warning";
  }

  @Override
  public String toString() {
    return severity() + " " + path + ": " + message;
  }
}
