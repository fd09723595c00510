package io.gedjoin.spark.testing;

import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk under the scheme {@code other:}, which only a Hadoop setting makes known. */
public final class OtherFileSystem extends RawLocalFileSystem {
  public static Configuration addTo(Configuration hadoop) {
    hadoop.set("fs.other.impl", OtherFileSystem.class.getName());
    hadoop.set("fs.other.impl.disable.cache", "true");
    return hadoop;
  }

  @Override
  public URI getUri() {
    return URI.create("other:///");
  }

  @Override
  public String getScheme() {
    return "other";
  }
}
