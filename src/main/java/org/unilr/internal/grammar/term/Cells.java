package org.unilr.internal.grammar.term;

/**
 * The layout that terms and the heap share. A cell has a two-bit tag and a signed payload:
 *
 * <ul>
 *   <li>a reference: the distance to the cell that it stands for, or 0 for an unbound variable;
 *   <li>an atom: its functor;
 *   <li>a structure: the distance to a block of functor, arity and one cell for each argument.
 * </ul>
 *
 * <p>Distances are relative, so a term is put on the heap by a plain array copy.
 */
final class Cells {
  static final int UNBOUND = 0;
  static final int REFERENCE = 0;
  static final int ATOM = 1;
  static final int STRUCTURE = 2;

  static final int ARITY = 1;
  static final int ARGUMENTS = 2;

  private Cells() {}

  static int of(int tag, int payload) {
    return (payload << 2) | tag;
  }

  static int tag(int cell) {
    return cell & 3;
  }

  static int payload(int cell) {
    return cell >> 2;
  }

  /** Follows references to the cell that holds the value, or to an unbound variable. */
  static int resolve(int[] cells, int address) {
    int at = address;
    int cell = cells[at];
    while (cell != UNBOUND && tag(cell) == REFERENCE) {
      at += payload(cell);
      cell = cells[at];
    }
    return at;
  }

  /** Returns the block of the structure in a resolved cell. */
  static int block(int[] cells, int address) {
    assert tag(cells[address]) == STRUCTURE;
    return address + payload(cells[address]);
  }
}
