package io.gedjoin.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout, and the public data and acceptance cases that may lie beside it. */
public final class SharedData {
  private SharedData() {}

  public static Path projectRoot() {
    return Path.of(System.getProperty("gedjoin.root", "..")).toAbsolutePath().normalize();
  }

  /** A path under {@code ../shared}. Where it is absent the calling test is skipped, visibly. */
  public static Path require(String relative) {
    Path path = projectRoot().resolveSibling("shared").resolve(relative);
    assumeTrue(Files.exists(path), () -> "needs " + path);
    return path;
  }
}
