package io.gedjoin.spark.read;

/** The input cannot be used as it is (exit code 3). The message is one line: file and cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message.replaceAll("\\s*\\R\\s*", " "));
  }
}
