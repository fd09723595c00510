package io.gedjoin.spark.read;

/** A reading option is wrong (exit code 2). The message is one line and names the option. */
public final class ReadUsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReadUsageException(String message) {
    super(message.replaceAll("\\s*\\R\\s*", " "));
  }
}
