package io.gedjoin.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.parse.BadRecord;
import io.gedjoin.parse.Limits;
import io.gedjoin.parse.ParsedRecord;
import io.gedjoin.parse.Text;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses one graph of t/v/e text. Two comments within a graph have a meaning, so that anything can
 * be written: {@code # directed}, and {@code # escaped} for {@code %XX} escapes in id and labels.
 */
public final class TveParser {
  public static final String DIRECTED = "# directed";
  public static final String ESCAPED = "# escaped";

  /** gSpan follows a pattern's number with the number of graphs that have it. */
  public static final Pattern SUPPORT = Pattern.compile("(\\d+) \\* (\\d+)");

  private static final int USUAL_VERTICES = 48;

  /** Where each word of the current line begins and ends; a fourth is one too many. */
  private final int[] wordFrom = new int[4];

  private final int[] wordTo = new int[4];
  private int wordCount;
  private final Long2IntOpenHashMap vertices = new Long2IntOpenHashMap(USUAL_VERTICES);
  private final LongArrayList edgeEnds = new LongArrayList();
  private final List<String> edgeLabels = new ArrayList<>();

  public TveParser() {
    vertices.defaultReturnValue(-1);
  }

  public void parse(String text, ParsedRecord parsed) throws BadRecord {
    boolean commented = text.indexOf('#', Text.lineEnd(text, 0)) >= 0;
    boolean escaped = commented && text.contains("\n" + ESCAPED + "\n");
    parsed.directed = commented && text.contains("\n" + DIRECTED + "\n");
    vertices.clear();
    vertices.trim(USUAL_VERTICES); // Or one huge graph would slow the clearing for all after it.
    edgeEnds.clear();
    edgeLabels.clear();
    int unlabelled = 0;
    for (int from = 0, to; from < text.length(); from = to + 1) {
      to = Text.lineEnd(text, from);
      char kind = TveSplitter.kind(text, from, to);
      if (kind == 't') {
        readTitle(text.substring(from, to), escaped, parsed);
      } else if (kind == '#' && text.startsWith("Support:", from)) {
        parsed.attributes =
            Map.of("support", Text.trim(text.substring(text.indexOf(':', from) + 1, to)));
      } else if (kind == 'v') {
        split(text, from, to, 1, "v NUMBER LABEL");
        if (vertices.put(number(text, 0), parsed.addVertex(label(text, 1, escaped))) >= 0) {
          throw new BadRecord("vertex " + word(text, 0) + " is declared twice");
        }
        unlabelled += wordCount == 1 ? 1 : 0;
        if (parsed.keepsNames()) {
          parsed.nameVertex(word(text, 0));
        }
      } else if (kind == 'e') {
        split(text, from, to, 2, "e NUMBER NUMBER [LABEL]");
        edgeEnds.add(number(text, 0));
        edgeEnds.add(number(text, 1));
        edgeLabels.add(label(text, 2, escaped));
        Limits.check(edgeLabels.size(), Limits.EDGES, "edges");
      } else if (kind == '?') {
        throw new BadRecord(Text.cite(text.substring(from, to)) + " is not a t, v or e line");
      }
    }
    if (unlabelled > 0 && unlabelled < vertices.size()) {
      throw new BadRecord("a v line has no label, though others have");
    }
    for (int e = 0; e < edgeLabels.size(); e++) {
      parsed.addEdge(
          declared(edgeEnds.getLong(2 * e)),
          declared(edgeEnds.getLong(2 * e + 1)),
          edgeLabels.get(e));
    }
  }

  private static void readTitle(String line, boolean escaped, ParsedRecord parsed)
      throws BadRecord {
    String rest = Text.trim(Text.trim(line).substring(1));
    String id = rest.startsWith("#") ? Text.trim(rest.substring(1)) : rest;
    Matcher counted = id.indexOf('*') > 0 ? SUPPORT.matcher(id) : null;
    if (counted != null && counted.matches()) {
      id = counted.group(1);
      parsed.attributes = Map.of("support", counted.group(2));
    }
    parsed.id = escaped ? unescape(id) : id;
  }

  private int declared(long number) throws BadRecord {
    int vertex = vertices.get(number);
    if (vertex < 0) {
      throw new BadRecord("an edge names vertex " + number + ", which is not declared");
    }
    return vertex;
  }

  /** Takes the words after the line's letter: some numbers and at most one label. */
  private void split(String text, int from, int to, int numbers, String form) throws BadRecord {
    int count = 0;
    int at = Text.skipPadding(text, Text.skipPadding(text, from) + 1);
    for (; at < to && count <= numbers + 1; count++) {
      wordFrom[count] = at;
      wordTo[count] = Text.skipWord(text, at);
      at = Text.skipPadding(text, wordTo[count]);
    }
    if (count < numbers || count > numbers + 1) {
      throw new BadRecord(Text.cite(text.substring(from, to)) + " is not of the form " + form);
    }
    wordCount = count;
  }

  private String word(String text, int word) {
    return text.substring(wordFrom[word], wordTo[word]);
  }

  private long number(String text, int word) throws BadRecord {
    int from = wordFrom[word];
    boolean negative = wordTo[word] > from + 1 && text.charAt(from) == '-';
    long value = 0;
    for (int at = negative ? from + 1 : from; at != wordTo[word]; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        throw new BadRecord(Text.cite(word(text, word)) + " is not a vertex number");
      }
      value = 10 * value + digit;
      Limits.check(value, Limits.VERTEX_NUMBER, "for a vertex number");
    }
    return negative ? -value : value;
  }

  private String label(String text, int word, boolean escaped) throws BadRecord {
    return word == wordCount ? "" : escaped ? unescape(word(text, word)) : word(text, word);
  }

  private static String unescape(String text) throws BadRecord {
    try {
      return text.equals("%") ? "" : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new BadRecord(Text.cite(text) + " has a broken % escape");
    }
  }
}
