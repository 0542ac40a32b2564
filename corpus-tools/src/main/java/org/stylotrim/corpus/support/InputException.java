package org.stylotrim.corpus.support;

import org.jspecify.annotations.Nullable;

/** A fault that the user can mend. The message names the file, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private final transient Message explanation;

  public InputException(String message) {
    this(Message.plain(message));
  }

  public InputException(String message, Throwable cause) {
    this(Message.plain(message), cause);
  }

  public InputException(Message explanation) {
    super(explanation.toString());
    this.explanation = explanation;
  }

  public InputException(Message explanation, @Nullable Throwable cause) {
    super(explanation.toString(), cause);
    this.explanation = explanation;
  }

  /** The message, for a front end that spells settings in its own way. */
  public Message explanation() {
    return explanation;
  }
}
