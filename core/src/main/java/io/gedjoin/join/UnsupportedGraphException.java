package io.gedjoin.join;

/** The chosen algorithm cannot serve the input's kind of graphs. The message is for the user. */
public final class UnsupportedGraphException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsupportedGraphException(String message) {
    super(message);
  }
}
