package io.gedjoin.spark.testing;

import io.gedjoin.spark.api.GedjoinKryoRegistrator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The one Spark context that all tests of a JVM share. Never stop it. */
public final class LocalSpark {
  private static final JavaSparkContext CONTEXT =
      new JavaSparkContext(
          new SparkConf()
              .setMaster("local[2]")
              .setAppName("gedjoin tests")
              .set("spark.driver.host", "127.0.0.1")
              .set("spark.driver.bindAddress", "127.0.0.1")
              .set("spark.ui.enabled", "false")
              .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
              .set("spark.kryo.registrator", GedjoinKryoRegistrator.class.getName())
              .set("spark.kryo.registrationRequired", "true")
              .set("spark.kryo.referenceTracking", "false")
              .set("spark.shuffle.sort.bypassMergeThreshold", "0"));

  private LocalSpark() {}

  public static JavaSparkContext context() {
    return CONTEXT;
  }
}
