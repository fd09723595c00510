package io.gedjoin.spark.write;

import io.gedjoin.edit.DecimalCosts;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** A flat table in Parquet. Every column is optional, as in the files that Spark SQL writes. */
final class ParquetTableWriter<T> extends ParquetPart<T> implements Cells {
  private final Table<T> table;
  private final Distances distances;
  private final String[] names;
  private int column;

  @SuppressWarnings("NullAway.Init") // Set for each row, before its cells.
  private RecordConsumer record;

  ParquetTableWriter(Table<T> table, DecimalCosts costs, OutputStream part) throws IOException {
    super(
        new MessageType("row", table.columns().stream().map(ParquetTableWriter::field).toList()),
        part);
    this.table = table;
    this.distances = new Distances(costs);
    this.names = table.columns().stream().map(Column::name).toArray(String[]::new);
  }

  @Override
  void writeFields(T row, RecordConsumer record) throws IOException {
    this.record = record;
    column = 0;
    table.filler().fill(row, this);
  }

  @Override
  public void text(byte[] utf8) {
    startCell();
    record.addBinary(Binary.fromConstantByteArray(utf8));
    endCell();
  }

  @Override
  public void integer(long value) {
    startCell();
    record.addLong(value);
    endCell();
  }

  @Override
  public void bool(boolean value) {
    startCell();
    record.addBoolean(value);
    endCell();
  }

  @Override
  public void distance(long steps) {
    startCell();
    record.addDouble(distances.of(steps).value());
    endCell();
  }

  private void startCell() {
    record.startField(names[column], column);
  }

  private void endCell() {
    record.endField(names[column], column);
    column++;
  }

  private static Type field(Column column) {
    return switch (column.type()) {
      case TEXT ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(column.name());
      case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
      case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
      case DISTANCE -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
    };
  }
}
