package io.gedjoin.join;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The lower bounds that a pair must pass before it is verified.
 *
 * @param tuned whether the tuned screens run; the list is empty then
 * @param bounds the names of the papers' bounds, in the order in which they run
 */
public record Filters(boolean tuned, List<String> bounds) implements Serializable {
  public static final Filters AUTO = new Filters(true, List.of());
  public static final Filters NONE = new Filters(false, List.of());

  private static final List<String> NAMES =
      List.of("count", "label", "branch", "star", "k-at", "path");

  /**
   * Reads the value of {@code --filters}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Filters parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    if (lower.equals("auto") || lower.equals("none")) {
      return lower.equals("auto") ? AUTO : NONE;
    }
    List<String> bounds = new ArrayList<>();
    for (String item : lower.split(",", -1)) {
      String name = item.strip();
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' is no filter: give auto, none, or a list of "
                + String.join(", ", NAMES));
      }
      if (bounds.contains(name)) {
        throw new IllegalArgumentException(name + " is given twice");
      }
      bounds.add(name);
    }
    return new Filters(false, List.copyOf(bounds));
  }

  @Override
  public String toString() {
    return tuned ? "auto" : bounds.isEmpty() ? "none" : String.join(",", bounds);
  }
}
