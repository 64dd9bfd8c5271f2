package org.wortbaum.internal.compiler.usage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.wortbaum.internal.analyzer.index.Affinities;

/**
 * Which first members join which heads, as a sparse matrix. Its leading singular vectors place like
 * members together. They are found by subspace iteration from a seeded start, as Commons Math
 * decomposes only dense matrices.
 */
final class Pairs {
  private static final int ROUNDS = 12;

  /** Added to each member's count of pairs, so that rare ones weigh less. */
  private static final int SMOOTHING = 5;

  /** A member in fewer pairs gets no vector. */
  private static final int FEWEST = 3;

  private final IntStream.Builder firstOfEach = IntStream.builder();
  private final IntStream.Builder headOfEach = IntStream.builder();

  void add(int first, int head) {
    firstOfEach.add(first);
    headOfEach.add(head);
  }

  /** Takes the tallies that numbered the members. */
  Affinities affinities(MemberCounts firstTally, MemberCounts headTally) {
    Side firsts = new Side(firstOfEach.build().toArray(), firstTally.size());
    Side heads = new Side(headOfEach.build().toArray(), headTally.size());
    Random random = new Random(1);
    for (double[] column : heads.columns) {
      Arrays.setAll(column, member -> random.nextDouble() - 0.5);
    }
    for (int round = 0; round < ROUNDS; round++) {
      firsts.gather(heads);
      heads.gather(firsts);
    }
    return new Affinities(firstTally.members(firsts.vectors()), headTally.members(heads.vectors()));
  }

  private static final class Side {
    /** Each pair's member on this side. */
    final int[] members;

    final int[] counts;
    final double[] weights;
    final double[][] columns;

    Side(int[] members, int size) {
      this.members = members;
      counts = new int[size];
      for (int member : members) {
        counts[member]++;
      }
      weights = Arrays.stream(counts).mapToDouble(n -> 1 / Math.sqrt(n + SMOOTHING)).toArray();
      columns = new double[Affinities.DIMENSIONS][size];
    }

    /** Multiplies the other side's columns by the matrix, and makes them orthonormal. */
    void gather(Side other) {
      for (int d = 0; d < columns.length; d++) {
        double[] column = columns[d];
        Arrays.fill(column, 0);
        for (int pair = 0; pair < members.length; pair++) {
          int own = members[pair];
          int partner = other.members[pair];
          column[own] += weights[own] * other.weights[partner] * other.columns[d][partner];
        }
        for (int earlier = 0; earlier < d; earlier++) {
          double shared = dot(column, columns[earlier]);
          for (int i = 0; i < column.length; i++) {
            column[i] -= shared * columns[earlier][i];
          }
        }
        normalize(column);
      }
    }

    /** By a member's number: its vector of length one, or an empty one. */
    double[][] vectors() {
      double[][] vectors = new double[counts.length][];
      for (int member = 0; member < counts.length; member++) {
        vectors[member] = new double[counts[member] < FEWEST ? 0 : columns.length];
        for (int d = 0; d < vectors[member].length; d++) {
          vectors[member][d] = columns[d][member];
        }
        normalize(vectors[member]);
      }
      return vectors;
    }
  }

  private static void normalize(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    for (int i = 0; i < vector.length && length > 0; i++) {
      vector[i] /= length;
    }
  }

  private static double dot(double[] some, double[] others) {
    double sum = 0;
    for (int i = 0; i < some.length; i++) {
      sum += some[i] * others[i];
    }
    return sum;
  }
}
