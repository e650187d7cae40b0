package org.unilr.internal.grammar.term;

/** Reads terms by address, whether they lie in a {@link Term} or on a {@link Heap}. */
public abstract sealed class TermView permits Term, Heap {
  int[] cells;

  TermView(int[] cells) {
    this.cells = cells;
  }

  /** Returns the address that identifies a value, or an unbound variable. */
  public final int resolve(int address) {
    return Cells.resolve(cells, address);
  }

  public final boolean isVariable(int address) {
    return cells[resolve(address)] == Cells.UNBOUND;
  }

  public final boolean isStructure(int address) {
    return Cells.tag(cells[resolve(address)]) == Cells.STRUCTURE;
  }

  /** Returns the functor of an atom or a structure. */
  public final int functor(int address) {
    int at = resolve(address);
    return Cells.tag(cells[at]) == Cells.ATOM
        ? Cells.payload(cells[at])
        : cells[Cells.block(cells, at)];
  }

  /** Returns a structure's number of arguments, and 0 for anything else. */
  public final int arity(int address) {
    int at = resolve(address);
    return Cells.tag(cells[at]) == Cells.STRUCTURE
        ? cells[Cells.block(cells, at) + Cells.ARITY]
        : 0;
  }

  /** Returns the address of a structure's argument, counting from 0. */
  public final int argument(int address, int index) {
    assert index < arity(address);
    return Cells.block(cells, resolve(address)) + Cells.ARGUMENTS + index;
  }
}
