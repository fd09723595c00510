package io.gedjoin.spark.write;

import static java.util.Objects.requireNonNull;

import io.gedjoin.edit.DecimalCosts;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table, and how a row gives its cell.
 *
 * @param optional whether a cell may be missing, which a getter says with null
 * @param sqlType in JSON, the type that the cells had in the DataFrame they come from; or empty
 */
public record Column<T>(
    String name, Type type, Getter<T, ?> getter, boolean optional, String sqlType)
    implements Serializable {
  /** Distances below this are spelled once, and not for each row. */
  private static final int USUAL_STEPS = 32;

  /** What the cells hold. */
  public enum Type {
    /** A String. */
    TEXT,
    /** A String that is the id of a graph. */
    ID,
    /** A Long. */
    INTEGER,
    /** A String with a decimal or {@code Infinity}, so that text formats keep every digit. */
    NUMBER,
    /** A Boolean. */
    BOOLEAN,
    /** A List of Strings, in the table of graphs only. */
    LABELS,
    /** A List of edges, in the table of graphs only. */
    EDGES
  }

  /** Takes a value from a row, on an executor. */
  public interface Getter<T, V> extends Serializable {
    @Nullable V of(T row);
  }

  static <T> Column<T> of(String name, Type type, Getter<T, ?> getter) {
    return new Column<>(name, type, getter, false, "");
  }

  public static <T> Column<T> text(String name, Getter<T, String> text) {
    return of(name, Type.TEXT, text);
  }

  /** In a DataFrame it can take the type of the input's ids. */
  public static <T> Column<T> id(String name, Getter<T, String> id) {
    return of(name, Type.ID, id);
  }

  public static <T> Column<T> integer(String name, Getter<T, Number> number) {
    return of(name, Type.INTEGER, number).converted(Type.INTEGER, n -> ((Number) n).longValue());
  }

  public static <T> Column<T> bool(String name, Getter<T, Boolean> truth) {
    return of(name, Type.BOOLEAN, truth);
  }

  /** NaN counts as a missing cell. */
  public static <T> Column<T> number(String name, Getter<T, Double> number) {
    return of(name, Type.NUMBER, number).converted(Type.NUMBER, n -> spelled((Double) n));
  }

  /** A distance, given in the whole steps of the costs and written in the user's units. */
  public static <T> Column<T> distance(String name, DecimalCosts costs, Getter<T, Long> steps) {
    Getter<Long, String> spelling = n -> costs.toDecimal(n).toPlainString();
    String[] usual = LongStream.range(0, USUAL_STEPS).mapToObj(spelling::of).toArray(String[]::new);
    return of(name, Type.NUMBER, steps)
        .converted(
            Type.NUMBER,
            n -> (Long) n < usual.length ? usual[((Long) n).intValue()] : spelling.of((Long) n));
  }

  private static @Nullable String spelled(double number) {
    if (Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return Double.isNaN(number) ? null : Double.toString(number);
  }

  /** The same column, in which a cell may be missing. */
  public Column<T> orMissing() {
    return new Column<>(name, type, getter, true, sqlType);
  }

  /** The same cells as text. */
  public Column<T> asText() {
    return converted(Type.TEXT, Object::toString);
  }

  /** The same column for rows that hold one of its rows. */
  public <W> Column<W> within(Getter<W, T> part) {
    return new Column<>(
        name, type, (W row) -> getter.of(requireNonNull(part.of(row))), optional, sqlType);
  }

  Column<T> withSqlType(String json) {
    return new Column<>(name, type, getter, optional, json);
  }

  @Nullable Object cellOf(T row) {
    Object cell = getter.of(row);
    return optional ? cell : requireNonNull(cell, name);
  }

  private Column<T> converted(Type newType, Getter<Object, ?> conversion) {
    Getter<T, ?> converting =
        row -> {
          Object cell = getter.of(row);
          return cell == null ? null : conversion.of(cell);
        };
    return new Column<>(name, newType, converting, optional, sqlType);
  }
}
