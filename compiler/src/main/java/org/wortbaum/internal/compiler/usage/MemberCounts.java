package org.wortbaum.internal.compiler.usage;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.WordTable;

/** Numbers the members on one side of the cut, and counts how each leans. */
final class MemberCounts {
  private static final class Member {
    final int number;
    int joinsFirst;
    int joinsLast;

    Member(int number) {
      this.number = number;
    }

    /** The logarithm of the odds, with one of each added, in steps of a half. */
    byte leaning() {
      double odds = (joinsFirst + 1.0) / (joinsLast + 1.0);
      return (byte) Math.max(-6, Math.min(6, Math.round(2 * StrictMath.log(odds))));
    }
  }

  private final Map<Long, Member> members = new LinkedHashMap<>();

  int number(long hash) {
    return member(hash).number;
  }

  int size() {
    return members.size();
  }

  void lean(long hash, boolean joinsFirst) {
    Member member = member(hash);
    member.joinsFirst += joinsFirst ? 1 : 0;
    member.joinsLast += joinsFirst ? 0 : 1;
  }

  private Member member(long hash) {
    return members.computeIfAbsent(hash, key -> new Member(members.size()));
  }

  /** Takes a vector for each number; members whose vector is empty are left out. */
  Affinities.Members members(double[][] vectors) {
    WordTable rows = WordTable.withRoomFor(size(), Affinities.ROW_BITS);
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    values.writeBytes(new byte[Affinities.ROW_SIZE]);
    members.forEach(
        (hash, member) -> {
          int row = values.size() / Affinities.ROW_SIZE;
          if (vectors[member.number].length > 0 && row < 1 << Affinities.ROW_BITS) {
            rows.put(hash, row);
            for (double value : vectors[member.number]) {
              values.write((int) Math.round(value * Affinities.UNIT));
            }
            values.write(member.leaning());
          }
        });
    return new Affinities.Members(rows, values.toByteArray());
  }
}
