package org.poreline.datasets.internal;

/** Why one row makes a table unusable. The importer, which knows the row's place in the file, words the refusal. */
public final class RowFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int row;

    /** The row is counted from 0. The reason is a clause, such as "it has no porosity". */
    public RowFault(int row, String reason) {
        super(reason);
        this.row = row;
    }

    public int row() {
        return row;
    }

    /** The sentence for the user, with the row's number among the rows of data. */
    public String sentence(int number) {
        return "Row " + number + " of the data cannot be used: " + getMessage() + ".";
    }
}
