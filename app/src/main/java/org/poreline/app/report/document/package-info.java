/** A document of headings, text, tables and figures, which is written as PDF or DOCX. It knows no wells. */
@NullMarked
package org.poreline.app.report.document;

import org.jspecify.annotations.NullMarked;
