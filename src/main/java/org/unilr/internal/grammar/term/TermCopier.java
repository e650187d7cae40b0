package org.unilr.internal.grammar.term;

import java.util.Arrays;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/** Copies a term off a heap into canonical form: depth first, each variable at its first use. */
final class TermCopier {
  private static final int MOST_CELLS = 1_000_000;

  private int[] source = new int[0];
  private int[] copy = new int[32];
  private int size;
  private int cutDepth;
  private int mostDepth = Limits.DEFAULT_TERM_DEPTH;

  // Invariant: between copies every entry is 0. During one, an entry is 1 + the copy's address
  // of that heap variable, and `seen` lists those entries.
  private int[] copyByVariable = new int[0];
  private final IntList seen = new IntList();

  void limitDepth(int depth) {
    mostDepth = depth;
  }

  Term copy(int[] cells, int address, int depthToKeep) {
    source = cells;
    cutDepth = depthToKeep;
    size = 1;
    if (copyByVariable.length < cells.length) {
      copyByVariable = new int[cells.length];
    }
    try {
      copyCell(address, Term.ROOT, 0);
    } finally {
      while (!seen.isEmpty()) {
        copyByVariable[seen.pop()] = 0;
      }
    }
    return new Term(Arrays.copyOf(copy, size));
  }

  private void copyCell(int address, int target, int depth) {
    int at = Cells.resolve(source, address);
    int cell = source[at];
    if (Cells.tag(cell) == Cells.ATOM) {
      copy[target] = cell;
    } else if (cell != Cells.UNBOUND) {
      copyStructure(at + Cells.payload(cell), target, depth);
    } else if (copyByVariable[at] == 0) {
      copyByVariable[at] = target + 1;
      seen.add(at);
      copy[target] = Cells.UNBOUND;
    } else {
      copy[target] = Cells.of(Cells.REFERENCE, copyByVariable[at] - 1 - target);
    }
  }

  private void copyStructure(int block, int target, int depth) {
    if (depth > cutDepth) {
      copy[target] = Cells.UNBOUND;
      return;
    }
    int length = Cells.ARGUMENTS + source[block + Cells.ARITY];
    int newBlock = size;
    size += length;
    if (depth > mostDepth || size > copy.length) {
      makeRoom(depth);
    }
    copy[target] = Cells.of(Cells.STRUCTURE, newBlock - target);
    copy[newBlock] = source[block];
    copy[newBlock + Cells.ARITY] = source[block + Cells.ARITY];
    for (int offset = Cells.ARGUMENTS; offset < length; offset++) {
      copyCell(block + offset, newBlock + offset, depth + 1);
    }
  }

  private void makeRoom(int depth) {
    if (depth > mostDepth) {
      throw new LimitException("a term grew deeper than " + mostDepth + " levels (maxTermDepth)");
    }
    if (size > MOST_CELLS) {
      throw new LimitException("a term grew larger than " + MOST_CELLS + " cells");
    }
    copy = Arrays.copyOf(copy, Math.min(size * 2, MOST_CELLS));
  }
}
