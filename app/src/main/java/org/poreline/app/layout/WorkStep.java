package org.poreline.app.layout;

import java.util.Locale;

/** A stage of the work on a well. Any can be taken at any time. */
public enum WorkStep {
    CHECK("Check", "Load the logs and check their quality."),
    ROCK("Rock", "Find the lithology, shale volume, porosity and permeability."),
    FLUIDS("Fluids", "Pick water, and find the oil, the gas and their saturation."),
    PAY("Pay", "Set the cutoffs, and sum the net pay and the volumes."),
    DELIVER("Deliver", "Arrange the tracks that print, export the logs and write the report."),
    FIELD("Field", "Correlate, map and compare the open wells.");

    private final String title;
    private final String purpose;

    WorkStep(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    /** What is done in it, as a sentence. */
    public String purpose() {
        return purpose;
    }

    /** Its name in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it has a few tracks of its own. The other steps show the tracks that the well prints. */
    public boolean hasOwnTracks() {
        return this != DELIVER && this != FIELD;
    }
}
