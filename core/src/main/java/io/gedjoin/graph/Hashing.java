package io.gedjoin.graph;

/** The one mixing function behind graph invariants and fingerprints. */
public final class Hashing {
  private Hashing() {}

  /** SplitMix64's finalizer: a bijection that keeps 0 and spreads every other input's bits. */
  public static long mix(long value) {
    long x = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
    x = (x ^ x >>> 27) * 0x94D049BB133111EBL;
    return x ^ x >>> 31;
  }
}
