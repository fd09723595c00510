package io.gedjoin.spark.api;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.serializers.ExternalizableSerializer;
import java.io.Externalizable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Tells Kryo of all that gedjoin shuffles, caches, broadcasts or collects. Each stage's package
 * lists its own classes in {@code ShippedClasses.ALL}.
 */
public final class GedjoinKryoRegistrator implements KryoRegistrator {
  private static final List<Class<?>> COMMON =
      List.of(
          ArrayList.class,
          HashMap.class,
          Object[].class,
          String[].class,
          byte[][].class,
          int[][].class,
          long[][].class);

  @Override
  public void registerClasses(Kryo kryo) {
    COMMON.forEach(kryo::register);
    Stream.of(
            io.gedjoin.spark.read.ShippedClasses.ALL,
            io.gedjoin.spark.plan.ShippedClasses.ALL,
            io.gedjoin.spark.run.ShippedClasses.ALL,
            io.gedjoin.spark.store.ShippedClasses.ALL,
            io.gedjoin.spark.write.ShippedClasses.ALL)
        .flatMap(List::stream)
        .forEach(type -> register(kryo, type));
  }

  private static void register(Kryo kryo, Class<?> type) {
    if (KryoSerializable.class.isAssignableFrom(type)) {
      kryo.register(type);
    } else if (type.isRecord()) {
      kryo.register(type, new RecordSerializer(type));
    } else if (Externalizable.class.isAssignableFrom(type)) {
      kryo.register(type, new ExternalizableSerializer());
    } else {
      kryo.register(type);
    }
    kryo.register(type.arrayType());
  }
}
