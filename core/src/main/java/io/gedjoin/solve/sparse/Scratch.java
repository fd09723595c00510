package io.gedjoin.solve.sparse;

import java.util.Arrays;

/** Arrays that outlive a pair. One that has to grow loses its content. */
final class Scratch {
  private Scratch() {}

  static int[] atLeast(int[] array, int length) {
    return array.length >= length ? array : new int[length + length / 2];
  }

  static long[] atLeast(long[] array, int length) {
    return array.length >= length ? array : new long[length + length / 2];
  }

  static int[] filled(int[] array, int length, int value) {
    int[] result = atLeast(array, length);
    Arrays.fill(result, 0, length, value);
    return result;
  }

  static long[] zeroed(long[] array, int length) {
    long[] result = atLeast(array, length);
    Arrays.fill(result, 0, length, 0);
    return result;
  }

  /** Sorting such keys groups equal hashes, in the order of their items. */
  static long key(int hash, int item) {
    return (long) hash << 32 | item;
  }

  static int hashOf(long key) {
    return (int) (key >> 32);
  }

  /** Where the run of equal hashes that starts at {@code from} ends, among sorted keys. */
  static int runEnd(long[] keys, int from, int count) {
    int end = from + 1;
    while (end < count && hashOf(keys[end]) == hashOf(keys[from])) {
      end++;
    }
    return end;
  }

  static int itemOf(long key) {
    return (int) key;
  }
}
