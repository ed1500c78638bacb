package org.poreline.app.project;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.json.JsonFields;
import org.poreline.well.InvalidInputException;

/** The parts of a report that can be left out, in their order. Page one is always there. */
public enum ReportSection {
    DATA("Data and their quality"),
    METHOD("Method"),
    PARAMETERS("Parameters"),
    RESULTS("Results by zone"),
    FLUIDS("Fluids and contacts"),
    PLOTS("Crossplots"),
    CORE("Check against core"),
    VOLUMES("Volumes"),
    LIMITS("Doubts and limits"),
    APPROVAL("Approval"),
    FLAGS("Flagged values"),
    FILES("Input files"),
    LOGS("Log plot");

    private final String title;

    ReportSection(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its name in projects and on the command line. */
    public String key() {
        return JsonFields.word(this);
    }

    public static ReportSection of(String key) {
        return Stream.of(values())
                .filter(section -> section.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("\"" + key + "\" is not a section of the report. The sections are "
                                + Stream.of(values()).map(ReportSection::key).collect(Collectors.joining(", ")) + "."));
    }
}
