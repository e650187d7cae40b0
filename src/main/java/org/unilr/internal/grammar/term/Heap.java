package org.unilr.internal.grammar.term;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.LimitException;

/** A scratch area where terms are built and unified in place, and undone by a trail. */
public final class Heap extends TermView {
  // Sharing lets a small term stand for a huge tree. This bounds the walk of one unification.
  private static final int MOST_STEPS = 50_000_000;

  // Invariant: `trail` lists each bound variable once, oldest first, so that a failed
  // unification is undone without copying.
  private final IntList trail = new IntList();
  private final IntList pairs = new IntList();
  private final IntList unvisited = new IntList();
  private final TermCopier copier = new TermCopier();
  private int top;
  private int steps;

  public Heap() {
    super(new int[256]);
  }

  /** Sets how deep an extracted term may be. */
  public void limitDepth(int depth) {
    copier.limitDepth(depth);
  }

  /** Forgets every term. */
  public void clear() {
    top = 0;
    trail.clear();
  }

  /** Returns a point to go back to with {@link #undoTo}. */
  public long mark() {
    return ((long) top << 32) | trail.size();
  }

  /** Forgets the terms and bindings that were made since a mark. */
  public void undoTo(long mark) {
    int trailSize = (int) mark;
    assert trailSize <= trail.size() : "stale mark";
    while (trail.size() > trailSize) {
      int variable = trail.pop();
      assert cells[variable] != Cells.UNBOUND : "trailed but unbound: " + variable;
      cells[variable] = Cells.UNBOUND;
    }
    top = (int) (mark >>> 32);
  }

  /** Puts a copy of a term, with fresh variables, on the heap and returns its address. */
  public int load(Term term) {
    int address = allocate(term.size());
    System.arraycopy(term.cells, 0, cells, address, term.size());
    return address;
  }

  public int newVariable() {
    return newCell(Cells.UNBOUND);
  }

  public int newAtom(int functor) {
    return newCell(Cells.of(Cells.ATOM, functor));
  }

  /** Makes a structure whose arguments are fresh variables. */
  public int newStructure(int functor, int arity) {
    int address = allocate(1 + Cells.ARGUMENTS + arity);
    Arrays.fill(cells, address, top, Cells.UNBOUND);
    cells[address] = Cells.of(Cells.STRUCTURE, 1);
    cells[address + 1] = functor;
    cells[address + 1 + Cells.ARITY] = arity;
    return address;
  }

  /** Fills an argument of a new structure. The value must not contain that argument. */
  public void setArgument(int structure, int index, int value) {
    bind(argument(structure, index), value);
  }

  /** Unifies with the occurs check. After a failure some bindings remain: undo or clear them. */
  public boolean unify(int first, int second) {
    return unifyAround(first, second, null);
  }

  /** Unifies, but takes a structure with an opaque functor to equal any value that it meets. */
  public boolean unifyAround(int first, int second, @Nullable IntPredicate opaque) {
    steps = 0;
    pairs.clear();
    boolean unified = unifyCells(first, second, opaque);
    while (unified && !pairs.isEmpty()) {
      int blockB = pairs.pop();
      int blockA = pairs.pop();
      int end = Cells.ARGUMENTS + cells[blockA + Cells.ARITY];
      countSteps(end);
      for (int offset = Cells.ARGUMENTS; unified && offset < end; offset++) {
        unified = unifyCells(blockA + offset, blockB + offset, opaque);
      }
    }
    return unified;
  }

  private boolean unifyCells(int first, int second, @Nullable IntPredicate opaque) {
    int a = resolve(first);
    int b = resolve(second);
    int cellA = cells[a];
    int cellB = cells[b];
    if (a == b) {
      return true;
    }
    if (cellA == Cells.UNBOUND || cellB == Cells.UNBOUND) {
      // The younger of two variables points at the older, which keeps chains short.
      boolean bindA = cellA == Cells.UNBOUND && (cellB != Cells.UNBOUND || a > b);
      return bindA ? bindChecked(a, b) : bindChecked(b, a);
    }
    if (opaque != null && (opaque.test(functor(a)) || opaque.test(functor(b)))) {
      return true;
    }
    if (Cells.tag(cellA) == Cells.ATOM || Cells.tag(cellB) == Cells.ATOM) {
      return cellA == cellB;
    }
    int blockA = a + Cells.payload(cellA);
    int blockB = b + Cells.payload(cellB);
    pairs.add(blockA);
    pairs.add(blockB);
    return cells[blockA] == cells[blockB]
        && cells[blockA + Cells.ARITY] == cells[blockB + Cells.ARITY];
  }

  private boolean bindChecked(int variable, int value) {
    if (Cells.tag(cells[value]) == Cells.STRUCTURE && occurs(variable, value)) {
      return false;
    }
    bind(variable, value);
    return true;
  }

  private void bind(int variable, int value) {
    assert cells[variable] == Cells.UNBOUND && variable != value;
    cells[variable] = Cells.of(Cells.REFERENCE, value - variable);
    trail.add(variable);
  }

  private boolean occurs(int variable, int structure) {
    unvisited.clear();
    unvisited.add(structure);
    while (!unvisited.isEmpty()) {
      int block = Cells.block(cells, unvisited.pop());
      int end = Cells.ARGUMENTS + cells[block + Cells.ARITY];
      countSteps(end);
      for (int offset = Cells.ARGUMENTS; offset < end; offset++) {
        int argument = resolve(block + offset);
        if (argument == variable) {
          return true;
        }
        if (Cells.tag(cells[argument]) == Cells.STRUCTURE) {
          unvisited.add(argument);
        }
      }
    }
    return false;
  }

  private void countSteps(int count) {
    steps += count;
    if (steps > MOST_STEPS) {
      throw new LimitException("a unification passed " + MOST_STEPS + " steps");
    }
  }

  /** Copies a term off the heap. */
  public Term extract(int address) {
    return copier.copy(cells, address, Integer.MAX_VALUE);
  }

  /** Returns one argument of a term as a term of its own. It clears the heap. */
  public Term argumentOf(Term term, int index) {
    clear();
    return extract(argument(load(term), index));
  }

  /** Copies a term off the heap, with fresh variables for whatever lies below a depth. */
  public Term extractCut(int address, int depth) {
    return copier.copy(cells, address, depth);
  }

  private int newCell(int cell) {
    int address = allocate(1);
    cells[address] = cell;
    return address;
  }

  private int allocate(int count) {
    int address = top;
    top += count;
    if (top > cells.length) {
      cells = Arrays.copyOf(cells, top * 2);
    }
    return address;
  }
}
