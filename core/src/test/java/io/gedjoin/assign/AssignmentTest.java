package io.gedjoin.assign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  private final Assignment assignment = new Assignment();

  @Test
  void findsTheCheapestPermutationFromAnyPotentials() {
    for (int seed = 0; seed < 2_000; seed++) {
      Random random = new Random(seed);
      int size = random.nextInt(7);
      long[] matrix = fill(size, random);
      long truth = cheapest(matrix, size, 0, 0);
      long limit = truth - 1 - random.nextInt(3);
      long early = assignment.solve(limit);
      assertTrue(limit < early && early <= truth, "seed " + seed);
      for (int column = 0; column < size; column++) {
        assignment.suggestPotential(column, random.nextInt(9) - 4);
      }
      assertEquals(truth, assignment.solve(truth), "seed " + seed);
      long sum = 0;
      for (int row = 0; row < size; row++) {
        assertEquals(row, assignment.rowOf(assignment.columnOf(row)));
        sum += matrix[row * size + assignment.columnOf(row)];
      }
      assertEquals(truth, sum, "seed " + seed);
    }
  }

  @Test
  void surchargesPriceEveryColumnOfARow() {
    for (int seed = 0; seed < 2_000; seed++) {
      Random random = new Random(seed);
      int size = 1 + random.nextInt(6);
      long[] matrix = fill(size, random);
      long best = assignment.solve();
      long limit = random.nextBoolean() ? Long.MAX_VALUE : random.nextInt(3);
      long[] surcharges = new long[size];
      assignment.surcharges(0, limit, surcharges);
      for (int column = 0; column < size; column++) {
        long truth = matrix[column] + cheapest(matrix, size, 1, 1 << column) - best;
        long got = surcharges[column];
        assertTrue(truth <= limit ? got == truth : limit < got && got <= truth, "seed " + seed);
      }
    }
  }

  private long[] fill(int size, Random random) {
    long[] matrix = assignment.matrix(size);
    long range = new long[] {2, 5, 100, 1L << 50}[random.nextInt(4)];
    for (int at = 0; at < size * size; at++) {
      matrix[at] = random.nextLong(range) - 1;
    }
    return matrix;
  }

  private static long cheapest(long[] matrix, int size, int row, int taken) {
    long least = row == size ? 0 : Long.MAX_VALUE;
    for (int column = 0; column < size; column++) {
      if ((taken >> column & 1) == 0) {
        long rest = cheapest(matrix, size, row + 1, taken | 1 << column);
        least = Math.min(least, matrix[row * size + column] + rest);
      }
    }
    return least;
  }
}
