package org.poreline.method;

/**
 * A reason why a value at some depths is absent, limited or undetermined.
 *
 * @param mnemonic the output that it is about
 * @param reason a short phrase to show under the cursor, such as "no porosity"
 */
public record Flag(String mnemonic, String reason) {
    /** A flag on an output. */
    public static Flag on(Output output, String reason) {
        return new Flag(output.mnemonic(), reason);
    }
}
