package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Of any two boxes, one ends before the other starts in some dimension. Each box has a row of
 * origins and a row of lengths; with {@code zeroIgnored}, one with a length of 0 may lie anywhere.
 */
public record NoOverlap(
    List<List<Expression>> origins, List<List<Expression>> lengths, boolean zeroIgnored)
    implements Constraint {
  public NoOverlap {
    origins = origins.stream().map(List::copyOf).toList();
    lengths = lengths.stream().map(List::copyOf).toList();
    if (lengths.size() != origins.size()) {
      throw new InputException("a noOverlap needs as many lengths as origins");
    }
    for (int i = 0; i < origins.size(); i++) {
      int dimensions = origins.get(0).size();
      if (dimensions == 0
          || origins.get(i).size() != dimensions
          || lengths.get(i).size() != dimensions) {
        throw new InputException(
            "the origins and lengths of a noOverlap need the same number of dimensions, at least 1");
      }
    }
  }

  private record Placed(List<BigInteger> origin, List<BigInteger> length) {
    boolean endsBefore(Placed other, int dimension) {
      return origin.get(dimension).add(length.get(dimension)).compareTo(other.origin.get(dimension))
          <= 0;
    }

    boolean overlaps(Placed other) {
      for (int d = 0; d < origin.size(); d++) {
        if (endsBefore(other, d) || other.endsBefore(this, d)) {
          return false;
        }
      }
      return true;
    }
  }

  public int dimensions() {
    return origins.isEmpty() ? 1 : origins.get(0).size();
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>();
    origins.forEach(operands::addAll);
    lengths.forEach(operands::addAll);
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<Placed> boxes = new ArrayList<>();
    for (int i = 0; i < origins.size(); i++) {
      List<BigInteger> origin = Expression.evaluateAll(origins.get(i), assignment);
      List<BigInteger> length = Expression.evaluateAll(lengths.get(i), assignment);
      if (origin == null || length == null) {
        return false;
      }
      if (!(zeroIgnored && length.contains(BigInteger.ZERO))) {
        boxes.add(new Placed(origin, length));
      }
    }
    boxes.sort(Comparator.comparing(box -> box.origin().get(0)));
    for (int i = 0; i < boxes.size(); i++) {
      Placed box = boxes.get(i);
      for (int j = i + 1; j < boxes.size() && !box.endsBefore(boxes.get(j), 0); j++) {
        if (box.overlaps(boxes.get(j))) {
          return false;
        }
      }
    }
    return true;
  }
}
