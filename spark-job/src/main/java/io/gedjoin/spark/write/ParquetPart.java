package io.gedjoin.spark.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;

/** One Parquet file on a plain stream. A subclass gives the schema and each record's fields. */
abstract class ParquetPart<T> implements RowWriter<T> {
  /** A task holds one row group in memory. */
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** A column with more distinct values than fit, such as the ids, soon stops looking them up. */
  private static final int DICTIONARY_BYTES = 32 << 10;

  private final ParquetWriter<T> writer;

  ParquetPart(MessageType schema, OutputStream out) throws IOException {
    writer =
        new Builder(new StreamFile(out), new Support(schema))
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withDictionaryPageSize(DICTIONARY_BYTES)
            .build();
  }

  abstract void writeFields(T row, RecordConsumer record) throws IOException;

  @Override
  public final void write(T row) throws IOException {
    writer.write(row);
  }

  @Override
  public final void close() throws IOException {
    writer.close();
  }

  private final class Support extends WriteSupport<T> {
    private final MessageType schema;

    @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite before the first row.
    private RecordConsumer record;

    Support(MessageType schema) {
      this.schema = schema;
    }

    @Override
    public WriteContext init(Configuration unused) {
      return new WriteContext(schema, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer record) {
      this.record = record;
    }

    @Override
    public void write(T row) {
      record.startMessage();
      try {
        writeFields(row, record);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      record.endMessage();
    }
  }

  private final class Builder extends ParquetWriter.Builder<T, Builder> {
    private final Support support;

    Builder(OutputFile file, Support support) {
      super(file);
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<T> getWriteSupport(Configuration unused) {
      return support;
    }
  }

  private static final class StreamFile extends PositionOutputStream implements OutputFile {
    private final OutputStream out;
    private long position;

    StreamFile(OutputStream out) {
      this.out = out;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int b) throws IOException {
      out.write(b);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
