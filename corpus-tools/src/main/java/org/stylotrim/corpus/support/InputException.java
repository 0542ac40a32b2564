package org.stylotrim.corpus.support;

/** A fault that the user can mend. The message names the file, the cause and the remedy. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
