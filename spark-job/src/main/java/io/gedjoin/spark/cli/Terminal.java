package io.gedjoin.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Where the user reads.
 *
 * @param columns the width of standard error; 0 if it is no terminal
 */
record Terminal(PrintWriter out, PrintWriter err, int columns) {
  /** Java 17 cannot ask whether standard error is a terminal, so submit.sh says so. */
  static Terminal standard() {
    String width = System.getenv().getOrDefault("GEDJOIN_COLUMNS", "");
    int columns = width.matches("\\d{1,4}") ? Integer.parseInt(width) : -1;
    return new Terminal(
        new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        columns == 0 ? 80 : Math.max(columns, 0)); // Some terminals report no size.
  }

  Terminal plain() {
    return new Terminal(out, err, 0);
  }

  void error(String message) {
    line("gedjoin: " + message);
  }

  void line(String text) {
    err.println(printable(text));
  }

  /** Ids and file names are data: none may break a line or steer the terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
