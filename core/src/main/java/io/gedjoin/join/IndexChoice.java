package io.gedjoin.join;

import java.util.Locale;

/** How a join comes to its candidate pairs. */
public enum IndexChoice {
  /** By size and through the skeleton index. */
  AUTO,
  /** Every pair goes to the filters. */
  SCAN;

  /**
   * Reads the value of {@code --index}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static IndexChoice parse(String text) {
    for (IndexChoice choice : values()) {
      if (choice.name().equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    throw new IllegalArgumentException("'" + text + "' is not auto or scan");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
