package org.poreline.method;

import java.util.List;

/** How one computed value came about: its equation, what went into it at that depth, and any flags on it. */
public record Explanation(
        Output output, double value, MethodInfo method, String equation, List<Term> terms, List<Flag> flags) {
    /** An input or parameter. The origin says which curve it is, or who set it. */
    public record Term(String label, String value, String unit, String origin) {}
}
