package io.gedjoin.spark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static final String ERASE = "\r\033[K";

  private final StringWriter shown = new StringWriter();
  private long now;

  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    try (ProgressDisplay display = display(64)) {
      display.progress("Joining", 0, 4);
      now = 30_000;
      display.progress("Joining", 1, 4);
      now = 40_000;
      display.tick();
      display.notice("odd\033[2Jid");
    }
    assertEquals(
        List.of(
            "",
            "Joining [#####---------------] 25% in 0:40, 1:20 left",
            "notice: odd\\x1b[2Jid" + System.lineSeparator(),
            ""),
        List.of(shown.toString().split("\r\033\\[K", -1)));
  }

  @Test
  void theLineNeverWraps() {
    for (int columns = 2; columns < 120; columns++) {
      try (ProgressDisplay display = display(columns)) {
        display.progress("Verifying hard pairs, round 2", 0, 1000);
        now += 40_000_000;
        display.progress("Verifying hard pairs, round 2", 10, 1000);
        shown.getBuffer().setLength(0);
        display.tick();
        assertTrue(shown.toString().length() - ERASE.length() < columns, shown::toString);
      }
    }
  }

  @Test
  void aPipeGetsFewPlainLines() {
    try (ProgressDisplay display = display(0)) {
      for (int second = 0; second <= 25; second++) {
        now = 1000L * second;
        display.progress("Joining", second, 40);
        display.tick();
      }
      display.progress("Writing pairs", 0, 1);
    }
    assertEquals(
        List.of(
            "Joining",
            "Joining: 25% in 0:10, 0:30 left",
            "Joining: 50% in 0:20, 0:20 left",
            "Writing pairs"),
        shown.toString().lines().toList());
  }

  private ProgressDisplay display(int columns) {
    PrintWriter writer = new PrintWriter(shown);
    return new ProgressDisplay(new Terminal(writer, writer, columns), () -> now);
  }
}
