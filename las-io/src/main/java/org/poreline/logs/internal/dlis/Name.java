package org.poreline.logs.internal.dlis;

import java.nio.ByteBuffer;

/** What identifies an object among those of its type in one logical file. */
record Name(int origin, int copy, String identifier) {
    static Name read(ByteBuffer in) {
        return new Name(Code.variable(in), in.get() & 0xFF, Code.IDENT.text(in));
    }
}
