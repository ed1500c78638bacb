package org.poreline.elastic.internal;

/**
 * What is wrong with a water pick. Neither part ends with a full stop.
 *
 * @param clause what follows "The water pick", such as "is too short"
 * @param instruction a sentence on what to do; blank if there is none
 */
public record PickProblem(String clause, String instruction) {
    /** Both parts, for a table of the picks. */
    public String text() {
        return instruction.isEmpty() ? clause : clause + ". " + instruction;
    }
}
