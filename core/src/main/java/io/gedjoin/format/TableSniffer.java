package io.gedjoin.format;

import static java.util.Objects.requireNonNull;

import io.gedjoin.format.LineReader.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the delimiter, the header and the columns of a SMILES file or a table from its first lines.
 * The delimiter is the one that gives the column with most valid SMILES.
 */
final class TableSniffer {
  /**
   * The sample as one delimiter cuts it. {@code column} is the one with most SMILES, {@code valid}
   * of them.
   */
  private record Cut(
      char delimiter,
      List<Line> starts,
      List<List<String>> rows,
      int column,
      int valid,
      int header) {
    int score() {
      return 2 * valid + (header >= 0 ? 1 : 0);
    }
  }

  private final List<Line> sample;
  private final @Nullable Format format;
  private final ParseOptions options;
  private final Consumer<String> notices;
  private final Columns columns;

  TableSniffer(
      List<Line> sample, @Nullable Format format, ParseOptions options, Consumer<String> notices) {
    this.sample = sample;
    this.format = format;
    this.options = options;
    this.notices = notices;
    columns = new Columns(options, notices);
  }

  static boolean looksLikeSmiles(List<Line> sample) {
    Cut cut = new TableSniffer(sample, null, ParseOptions.DEFAULTS, unused -> {}).bestCut();
    return cut.valid() > 0 && 3 * cut.valid() >= cut.rows().size();
  }

  Splitter open(LineReader lines) throws IOException {
    Cut cut = bestCut();
    boolean named =
        cut.header() >= 0 && cut.rows().get(cut.header()).stream().anyMatch(columns::namesSmiles);
    int header = cut.header() >= 0 ? cut.header() : unknownHeader(cut);
    List<String> headings = header < 0 ? List.of() : cut.rows().get(header);
    List<List<String>> rows = cut.rows().subList(header + 1, cut.rows().size());
    // Prose has words such as "I" and "CO" too, and a line that mentions SMILES is no header.
    boolean tabular =
        format != null
            || cut.delimiter() != ' '
            || cut.column() < 2 && (cut.valid() > 1 || rows.size() == 1 || cut.column() == 0);
    boolean convincing =
        tabular && cut.valid() > 0 && (format != null ? 4 : 2) * cut.valid() >= rows.size()
            || named
                && (tabular && cut.valid() > 0
                    || cut.delimiter() != ' '
                    || format != null
                    || rows.isEmpty());
    if (!convincing
        && format != Format.SMILES
        && !(cut.valid() > 0 && options.smilesColumn() != null)) {
      throw FormatException.noGraphs(
          format == null
              ? "it holds no graphs in a known format (--format names one)"
              : "no column holds SMILES (--smiles-column names one); the first row is "
                  + Text.cite(sample.get(0).text()));
    }
    boolean plainLines =
        cut.delimiter() == ' ' && header < 0 && cut.column() == 0 && options.smilesColumn() == null;
    int smiles = plainLines ? 0 : columns.smiles(headings, rows, cut.column());
    boolean nameFollows = cut.delimiter() == ' ' && smiles == 0 && headings.size() <= 2;
    int id =
        nameFollows && options.idColumn() == null && header < 0
            ? 1
            : columns.id(headings, rows, smiles);
    char delimiter = cut.delimiter();
    if (nameFollows && id > 1) {
      delimiter = sample.stream().anyMatch(line -> line.text().contains("\t")) ? '\t' : ' ';
    }
    int width = delimiter == ' ' && id > 1 ? Math.max(id + 1, headings.size()) : headings.size();
    String headerText = "";
    if (header >= 0) {
      Line headerLine = cut.starts().get(header);
      headerText = headerLine.text();
      long firstRow =
          rows.isEmpty()
              ? sample.get(sample.size() - 1).number() + 1
              : cut.starts().get(header + 1).number();
      Line line = lines.next();
      while (line != null && line.number() < firstRow) {
        line = lines.next();
      }
      lines.unread(line == null ? List.of() : List.of(line));
      if (header > 0) {
        notices.accept(
            "the lines above the header on line " + headerLine.number() + " were skipped");
      }
    }
    return new TableSplitter(lines, new Layout.Table(delimiter, smiles, id, width), headerText);
  }

  private Cut bestCut() {
    String delimiters =
        format == Format.CSV ? ",;\t| " : format == Format.TSV ? "\t,;| " : "\t ,;|";
    Cut best = null;
    for (int at = 0; at < delimiters.length(); at++) {
      char delimiter = delimiters.charAt(at);
      if (delimiter != ' '
          && sample.stream().noneMatch(line -> line.text().indexOf(delimiter) >= 0)) {
        continue;
      }
      Cut cut = cut(delimiter);
      // A name with spaces makes a word of any SMILES in it, so white space has to win clearly.
      boolean tableStays =
          best != null
              && delimiter == ' '
              && best.header() >= 0
              && best.rows().get(best.header()).size() > 1;
      boolean bareLines =
          best != null
              && delimiter == ' '
              && best.delimiter() == '\t'
              && best.header() < 0
              && cut.column() == 0
              && best.column() == 0
              && format != Format.TSV
              && format != Format.CSV;
      if (best == null
          || !tableStays && cut.score() > best.score()
          || bareLines && cut.score() == best.score()
          || best.delimiter() == ' '
              && cut.header() >= 0
              && cut.rows().get(cut.header()).size() > 1
              && cut.score() >= best.score()) {
        best = cut;
      }
    }
    return requireNonNull(best);
  }

  private Cut cut(char delimiter) {
    List<Line> starts = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < sample.size(); at++) {
      Line start = sample.get(at);
      String text = start.text();
      List<String> cells = Cells.split(text, delimiter);
      for (int end = at + 1; cells == null && end < sample.size(); end++) {
        text += "\n" + sample.get(end).text();
        cells = Cells.split(text, delimiter);
        at = cells == null ? at : end;
      }
      if (cells != null && !cells.stream().allMatch(String::isEmpty)) {
        starts.add(start);
        rows.add(cells);
      }
    }
    int[] valid = columns.validCounts(rows);
    int column = 0;
    for (int at = 1; at < valid.length; at++) {
      column = valid[at] > valid[column] ? at : column;
    }
    int header = -1;
    int headerRank = 0;
    for (int at = 0; at < rows.size(); at++) {
      List<String> row = rows.get(at);
      int rank = columns.headerRank(row, column);
      if (rank < Columns.NAMES_THE_COLUMN
          && column < row.size()
          && columns.isSmiles(row.get(column))) {
        break;
      }
      if (rank > 0 && (rank > headerRank || rank == headerRank && rank >= Columns.NAMES_SMILES)) {
        header = at;
        headerRank = rank;
      }
    }
    return new Cut(delimiter, starts, rows, column, valid.length == 0 ? 0 : valid[column], header);
  }

  /**
   * The row above the first SMILES, if it has a word where they are. Otherwise it is a bad record.
   */
  private int unknownHeader(Cut cut) {
    int first = 0;
    while (first < cut.rows().size()
        && !(cut.column() < cut.rows().get(first).size()
            && columns.isSmiles(cut.rows().get(first).get(cut.column())))) {
      first++;
    }
    boolean table = cut.delimiter() != ' ' || format == Format.CSV || format == Format.TSV;
    if (!table || format == Format.SMILES || first == cut.rows().size()) {
      return -1;
    }
    for (int at = 0; at < first; at++) {
      List<String> row = cut.rows().get(at);
      boolean full =
          row.size() >= cut.rows().get(first).size()
              && row.stream().skip(1).noneMatch(String::isEmpty);
      if (full
          && row.get(cut.column()).matches("\\p{L}[\\p{L}\\d _.-]*")
          && row.stream().noneMatch(Columns::isNumber)) {
        return at;
      }
    }
    return -1;
  }
}
