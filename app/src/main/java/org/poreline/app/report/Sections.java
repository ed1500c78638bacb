package org.poreline.app.report;

import java.util.function.Consumer;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.report.document.Document;

/** Adds to a document the sections that the user chose. */
record Sections(Document document, ReportChoices choices) {
    void add(ReportSection section, Consumer<Document> content) {
        if (choices.has(section)) {
            if (section == ReportSection.FLAGS || section == ReportSection.FILES) {
                document.appendix(section.title());
            } else {
                document.section(section.title());
            }
            content.accept(document);
        }
    }

    /** The paper of the log plot. */
    static Paper paper(ReportChoices choices) {
        Paper paper = choices.paper().isEmpty() ? Paper.CONTINUOUS : Paper.of(choices.paper());
        return paper == Paper.CONTINUOUS ? Paper.A4_LANDSCAPE : paper;
    }
}
