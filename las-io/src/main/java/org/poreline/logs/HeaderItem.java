package org.poreline.logs;

/** One line of a header. The value is text as the file has it, so that {@code 0041700} keeps its zeros. */
public record HeaderItem(String name, String unit, String value, String description) {}
