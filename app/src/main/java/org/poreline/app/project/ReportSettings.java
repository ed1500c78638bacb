package org.poreline.app.project;

/**
 * What all reports of a project share, and the choices for its field report. Text that is not given is blank.
 *
 * @param logo a PNG picture in Base64
 */
public record ReportSettings(String client, String author, String logo, ReportChoices field) {
    public static final ReportSettings NONE = new ReportSettings("", "", "", ReportChoices.USUAL);

    public ReportSettings withField(ReportChoices choices) {
        return new ReportSettings(client, author, logo, choices);
    }
}
