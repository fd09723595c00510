package io.gedjoin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The first compounds of a gzipped SMILES file. */
final class Samples {
  private Samples() {}

  static List<String> smiles(Path file, int count) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
      return in.lines().limit(count).map(line -> line.split("\\s", 2)[0]).toList();
    }
  }
}
