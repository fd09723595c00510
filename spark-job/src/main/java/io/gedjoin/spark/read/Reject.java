package io.gedjoin.spark.read;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A record that could not be read.
 *
 * @param record its place in the file, from 1
 * @param line where it starts, from 1; in Parquet, the row
 * @param text its beginning
 */
@DefaultSerializer(JavaSerializer.class)
public record Reject(
    String side, String file, long record, long line, String id, String reason, String text)
    implements Serializable {}
