package io.gedjoin.spark.write;

import java.util.Locale;

/** How results are encoded. The name in lower case is also the parts' extension. */
public enum OutputFormat {
  PARQUET,
  /** For tables only. */
  CSV,
  JSONL,
  /** For graphs only. */
  TVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
