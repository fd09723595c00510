package io.gedjoin.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an SDF record's connection table and its id. */
final class SdfParser {
  private final @Nullable String idItem;
  private final Molecules molecules;
  private final Molecule scratch = new Molecule();
  private final MolfileReader reader = new MolfileReader();

  SdfParser(ParseOptions options, Molecules molecules) {
    idItem = options.ignoresIds() ? null : options.idColumn();
    this.molecules = molecules;
  }

  void parse(String text, Draft draft, FileFindings file) throws BadRecord {
    // Blank lines stray in and out of headers, so the counts line is found by its look.
    List<String> header = new ArrayList<>();
    int counts = 0;
    int fourthLine = text.length();
    for (; counts < text.length() && header.size() < 100; counts = Text.lineEnd(text, counts) + 1) {
      String line = text.substring(counts, Text.lineEnd(text, counts));
      if (SdfSplitter.isCountsLine(line)) {
        fourthLine = -1;
        break;
      }
      fourthLine = header.size() == SdfSplitter.HEADER_LINES ? counts : fourthLine;
      header.add(Text.trim(line));
    }
    if (fourthLine >= 0) {
      counts = fourthLine; // Old files name no version.
      header = header.subList(0, Math.min(header.size(), SdfSplitter.HEADER_LINES));
    }
    int end = text.indexOf("\nM  END", counts);
    draft.id = id(title(header), text, end < 0 ? counts : end, file);
    if (end < 0) {
      throw new BadRecord("the molfile is cut short: it has no 'M  END' line");
    }
    reader.read(text.substring(counts, end), scratch);
    molecules.add(scratch, true, draft);
  }

  private static String title(List<String> header) {
    if (header.size() < SdfSplitter.HEADER_LINES) {
      // Trimming has taken a blank title; what is left is the program's line.
      return header.isEmpty() || header.get(0).matches(".*[23]D\\b.*") ? "" : header.get(0);
    }
    for (int at = header.size() - SdfSplitter.HEADER_LINES; at >= 0; at--) {
      if (!header.get(at).isEmpty()) {
        return header.get(at);
      }
    }
    return "";
  }

  private String id(String title, String text, int from, FileFindings file) {
    if (idItem == null && !title.isEmpty()) {
      return title;
    }
    String bestName = "";
    String bestValue = "";
    int bestRank = Integer.MAX_VALUE;
    for (int at = text.indexOf("\n>", from); at >= 0; at = text.indexOf("\n>", at + 1)) {
      int end = Text.lineEnd(text, at + 1);
      String heading = text.substring(at + 2, end);
      int open = heading.indexOf('<');
      int close = heading.indexOf('>', open + 1);
      if (open < 0 || close < 0) {
        continue;
      }
      String name = Text.trim(heading.substring(open + 1, close));
      int valueFrom = Text.skipPadding(text, end);
      String value = Text.trim(text.substring(valueFrom, Text.lineEnd(text, valueFrom)));
      if (value.isEmpty() || value.startsWith(">") && value.contains("<")) {
        continue;
      }
      if (name.equalsIgnoreCase(idItem)) {
        file.recordsWithIdItem++;
        return value;
      }
      int rank = Columns.key(name).equals("name") ? 1000 : IdColumn.rank(name);
      if (rank >= 0 && rank < bestRank) {
        bestRank = rank;
        bestName = name;
        bestValue = value;
      }
    }
    if (idItem != null) {
      file.recordsWithoutIdItem++;
      file.notice(
          "records without the data item "
              + Text.cite(idItem)
              + " are named as if --id-column were not given");
    }
    if (title.isEmpty() && !bestName.isEmpty()) {
      file.notice(
          "records without a title take their id from the data item "
              + Text.cite(bestName)
              + " (--id-column chooses another)");
    }
    return title.isEmpty() ? bestValue : title;
  }
}
