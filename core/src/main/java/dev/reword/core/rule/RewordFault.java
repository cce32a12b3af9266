package dev.reword.core.rule;

/** Something that the user has to put right. The message is complete and ready to show. */
public class RewordFault extends RuntimeException {
  public RewordFault(String message) {
    super(message);
  }
}
