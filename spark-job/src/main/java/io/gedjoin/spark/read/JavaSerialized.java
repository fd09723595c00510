package io.gedjoin.spark.read;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * Carries something through Kryo that core defines, such as a layout or findings. Kryo would have
 * to be told of every class inside it.
 */
@DefaultSerializer(JavaSerializer.class)
final class JavaSerialized<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  final T value;

  JavaSerialized(T value) {
    this.value = value;
  }
}
