package org.poreline.app.window.controls;

/** A plot or a table that can be put on the clipboard. */
public interface Copyable {
    /** What it is, to complete "Copy the ...". */
    String kind();

    /** Whether it has anything to copy now. */
    boolean canCopy();

    void copy();
}
