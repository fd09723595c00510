package io.gedjoin.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the SMILES and id columns of a table, by the options, the headings and the content. */
final class Columns {

  /** Ranks of a row as a header. */
  static final int NAMES_SMILES = 2;

  static final int NAMES_THE_COLUMN = 3;

  /** Where a table has several spellings of one structure, the best first. */
  private static final List<String> SMILES_NAMES =
      List.of(
          "smiles",
          "isomericsmiles",
          "canonicalsmiles",
          "cxsmiles",
          "pubchemsmiles",
          "pubchemopeneyeisosmiles",
          "connectivitysmiles",
          "smi");

  private static final List<String> STRUCTURE_NAMES = List.of("structure", "mol", "molecule");

  private static final List<String> ID_NAMES =
      List.of(
          "id",
          "pubchemcompoundcid",
          "cid",
          "pubchemcid",
          "compoundcid",
          "chemblid",
          "moleculechemblid",
          "compoundchemblid",
          "cmpdchemblid",
          "compoundid",
          "cmpdid",
          "cpdid",
          "molid",
          "moleculeid",
          "graphid",
          "zincid",
          "drugbankid",
          "databaseid",
          "chebiid",
          "catalogid",
          "idnumber",
          "identifier",
          "pubchemsubstanceid",
          "sid");

  private static final List<String> NAME_NAMES =
      List.of(
          "name",
          "title",
          "compoundname",
          "moleculename",
          "molname",
          "drugname",
          "compound",
          "molecule",
          "drug",
          "code",
          "key",
          "num",
          "number",
          "no",
          "nr",
          "index");

  private static final Pattern ENDS_IN_ID = Pattern.compile(".*([\\W_](?i:id)|[a-z]I[Dd])");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d+)?");

  private final ParseOptions options;
  private final Consumer<String> notices;
  private final Map<String, Boolean> parsed = new HashMap<>();

  Columns(ParseOptions options, Consumer<String> notices) {
    this.options = options;
    this.notices = notices;
  }

  /** A heading without case, spaces and punctuation. */
  static String key(String heading) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < Math.min(heading.length(), 100); at++) {
      if (Character.isLetterOrDigit(heading.charAt(at))) {
        key.append(Character.toLowerCase(heading.charAt(at)));
      }
    }
    return key.toString();
  }

  /** The place of a well-known id heading in the order of preference, or -1. */
  static int idRank(String heading) {
    return ID_NAMES.indexOf(key(heading));
  }

  static boolean isNumber(String cell) {
    return cell.length() < 40 && NUMBER.matcher(cell).matches();
  }

  boolean isSmiles(String cell) {
    return parsed.computeIfAbsent(Text.trim(cell), SmilesReader::isSmiles);
  }

  boolean namesSmiles(String heading) {
    String key = key(heading);
    return key.contains("smiles") && !key.matches(".*(not|invalid|bad|broken|garbage|wrong).*")
        || key.equals("smi")
        || heading.equalsIgnoreCase(options.smilesColumn());
  }

  /** How strongly a cell speaks for its column being the one with the SMILES. */
  int evidence(String cell) {
    if (cell.equalsIgnoreCase(options.smilesColumn())) {
      return 1000;
    }
    return isSmiles(cell) ? Math.min(cell.length(), 3) : SMILES_NAMES.contains(key(cell)) ? 2 : 0;
  }

  /** 0 if nothing in the row is a known heading. A row of {@code words} may be any sentence. */
  int headerRank(List<String> row, int smilesColumn, boolean words) {
    if (smilesColumn < row.size()
        && (SMILES_NAMES.contains(key(row.get(smilesColumn)))
            || row.get(smilesColumn).equalsIgnoreCase(options.smilesColumn()))) {
      return NAMES_THE_COLUMN;
    }
    if (words && row.get(0).startsWith("#")) {
      return 0;
    }
    if ((words
            ? smilesColumn < row.size() && namesSmiles(row.get(smilesColumn))
            : row.stream().anyMatch(this::namesSmiles))
        && !(smilesColumn < row.size() && isDamaged(row.get(smilesColumn)))) {
      return NAMES_SMILES;
    }
    boolean known =
        row.stream()
            .anyMatch(
                cell ->
                    idRank(cell) >= 0
                        || key(cell).equals("name")
                        || STRUCTURE_NAMES.contains(key(cell))
                        || cell.equalsIgnoreCase(options.idColumn()));
    return known && smilesColumn < row.size() && !isDamaged(row.get(smilesColumn)) ? 1 : 0;
  }

  /** Tells a broken structure from a heading, for rows such as {@code C1CC bad_smiles}. */
  private boolean isDamaged(String cell) {
    return !namesSmiles(cell)
            && cell.matches("[BCNOPSFIcnos\\[].*")
            && !cell.matches("(?s).*[adefgijkmqtuvwxyzDEGJLMQRTUVWXYZ_ ].*")
        || cell.startsWith("[");
  }

  static int width(List<List<String>> rows) {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  int[] validCounts(List<List<String>> rows) {
    int[] counts = new int[width(rows)];
    for (List<String> row : rows) {
      for (int at = 0; at < row.size(); at++) {
        counts[at] += isSmiles(row.get(at)) ? 1 : 0;
      }
    }
    return counts;
  }

  /** Returns {@code fallback} if nothing speaks for any column. */
  int smiles(List<String> headings, List<List<String>> rows, int fallback) throws FormatException {
    String asked = options.smilesColumn();
    if (asked != null) {
      return find(asked, "--smiles-column", headings, rows);
    }
    int[] valid = Arrays.copyOf(validCounts(rows), Math.max(headings.size(), width(rows)));
    List<Integer> found =
        IntStream.range(0, headings.size())
            .filter(at -> namesSmiles(headings.get(at)))
            .boxed()
            .toList();
    int most = Arrays.stream(valid).max().orElse(0);
    if (found.stream().anyMatch(at -> valid[at] > 0)) {
      found = found.stream().filter(at -> valid[at] > 0).toList();
    } else if (found.isEmpty() && most > 0) {
      found = IntStream.range(0, valid.length).filter(at -> 2 * valid[at] > most).boxed().toList();
      // A column of flags (N, F) or element symbols is valid SMILES too.
      List<Integer> longer =
          found.stream()
              .filter(
                  at ->
                      cells(rows, at).stream()
                          .anyMatch(cell -> cell.length() > 2 && isSmiles(cell)))
              .toList();
      found = longer.isEmpty() ? found.subList(0, 1) : longer;
    }
    int choice =
        found.isEmpty() ? fallback : found.size() == 1 ? found.get(0) : preferred(found, headings);
    if (choice > 0 || !headings.isEmpty()) {
      notices.accept(
          "the SMILES are in " + describe(headings, choice) + " (--smiles-column chooses another)");
    }
    return choice;
  }

  private static int preferred(List<Integer> found, List<String> headings) throws FormatException {
    for (String name : SMILES_NAMES) {
      List<Integer> matches =
          found.stream()
              .filter(at -> at < headings.size() && key(headings.get(at)).equals(name))
              .toList();
      if (matches.size() == 1) {
        return matches.get(0);
      }
    }
    throw new FormatException(
        "several columns hold SMILES: "
            + found.stream()
                .limit(10)
                .map(at -> describe(headings, at))
                .collect(Collectors.joining(", "))
            + "; choose with --smiles-column");
  }

  /** The id's column, or -1 if records are to be named by position. */
  int id(List<String> headings, List<List<String>> rows, int smiles) throws FormatException {
    String asked = options.idColumn();
    if (asked != null) {
      return options.ignoresIds() ? -1 : find(asked, "--id-column", headings, rows);
    }
    int choice = guessId(headings, rows, smiles);
    if (choice >= 0) {
      notices.accept(
          "the ids are in " + describe(headings, choice) + " (--id-column chooses another)");
    } else if (headings.size() > 1) {
      notices.accept(
          "no column looks like an id, so records are named <file name>:<record number> (--id-column chooses one)");
    }
    return choice;
  }

  private int guessId(List<String> headings, List<List<String>> rows, int smiles) {
    int width = headings.isEmpty() ? width(rows) : headings.size();
    List<Integer> others = IntStream.range(0, width).filter(at -> at != smiles).boxed().toList();
    Predicate<Integer> distinct =
        at -> {
          List<String> cells = cells(rows, at);
          return 2 * cells.size() >= rows.size() && new HashSet<>(cells).size() == cells.size();
        };
    if (headings.isEmpty()) {
      return others.isEmpty() ? -1 : others.get(0);
    }
    List<Integer> known = byName(others, headings, ID_NAMES);
    if (!known.isEmpty()) {
      return known.get(0);
    }
    List<Integer> names = byName(others, headings, NAME_NAMES);
    Stream<Integer> idLike =
        others.stream().filter(at -> ENDS_IN_ID.matcher(headings.get(at)).matches());
    Stream<Integer> words =
        others.stream()
            .filter(
                at ->
                    at < 2
                        && !headings.get(at).isEmpty()
                        && !namesSmiles(headings.get(at))
                        && !cells(rows, at).isEmpty()
                        && cells(rows, at).stream()
                            .allMatch(
                                cell ->
                                    cell.length() <= 60
                                        && !isNumber(cell)
                                        && !cell.matches(
                                            "(?i)true|false|yes|no|(in)?active|train|test|InChI=.*")));
    // A name that repeats is still the id: the user then hears of the repeats.
    Stream<Integer> repeatedName =
        names.stream()
            .filter(at -> key(headings.get(at)).equals("name") && !cells(rows, at).isEmpty());
    return Stream.of(
            Stream.concat(idLike, names.stream()).filter(distinct),
            repeatedName,
            words.filter(distinct))
        .flatMap(Function.identity())
        .findFirst()
        .orElse(-1);
  }

  private static List<Integer> byName(
      List<Integer> columns, List<String> headings, List<String> names) {
    return columns.stream()
        .filter(at -> names.contains(key(headings.get(at))))
        .sorted(Comparator.comparing(at -> names.indexOf(key(headings.get(at)))))
        .toList();
  }

  private static List<String> cells(List<List<String>> rows, int column) {
    return rows.stream()
        .filter(row -> column < row.size() && !row.get(column).isEmpty())
        .map(row -> row.get(column))
        .toList();
  }

  private static int find(
      String asked, String option, List<String> headings, List<List<String>> rows)
      throws FormatException {
    int found = headings.indexOf(asked);
    for (int at = 0; found < 0 && at < headings.size(); at++) {
      found = Text.trim(headings.get(at)).equalsIgnoreCase(Text.trim(asked)) ? at : -1;
    }
    int width = Math.max(headings.size(), width(rows));
    if (found < 0 && asked.matches("[1-9]\\d{0,5}") && Integer.parseInt(asked) <= width) {
      found = Integer.parseInt(asked) - 1;
    }
    if (found < 0) {
      throw new FormatException(
          "it has no column "
              + Text.cite(asked)
              + ", which "
              + option
              + " names; "
              + (headings.isEmpty()
                  ? "it has no header, so give the column's number, from 1"
                  : "there are: " + Text.list(headings)));
    }
    return found;
  }

  private static String describe(List<String> headings, int column) {
    return "column "
        + (column < headings.size() && !headings.get(column).isEmpty()
            ? Text.cite(headings.get(column))
            : Integer.toString(column + 1));
  }
}
