package org.poreline.method;

/** One step of an interpretation. It keeps no state: all that it reads and writes is in the run. */
public interface Method {
    MethodInfo info();

    /** Computes the outputs down the whole well. */
    void run(Run run);
}
