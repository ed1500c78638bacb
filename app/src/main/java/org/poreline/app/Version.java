package org.poreline.app;

import java.util.Objects;

/** The version of this build. */
public final class Version {
    /** From the jar's manifest; "unreleased" when run from loose classes. */
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased");

    public static final String NAME = "Poreline " + NUMBER;

    private Version() {}
}
