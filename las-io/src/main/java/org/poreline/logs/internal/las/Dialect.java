package org.poreline.logs.internal.las;

import java.util.Locale;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Refusal;

/** What ~Version declares. The data are believed over any of it. */
record Dialect(String version, boolean wraps, Delimiter delimiter) {
    static Dialect of(Header header, Findings findings) {
        String declared = header.value("VERS");
        double number = Numbers.parse(declared);
        String version = number < 2 ? "1.2" : number >= 3 && number < 4 ? "3.0" : "2.0";
        if (header.lines().isEmpty()) {
            findings.warn(1, "There is no ~Version section; the file was read as LAS 2.0.");
        } else if (number != Double.parseDouble(version)) {
            String problem =
                    declared.isEmpty() ? "VERS is missing" : "Version " + Refusal.quote(declared) + " is unknown";
            findings.warn(header.lineOf("VERS"), problem + "; the file was read as LAS " + version + ".");
        }
        Delimiter delimiter = Delimiter.SPACE;
        for (Delimiter named : Delimiter.values()) {
            delimiter = named.name().equalsIgnoreCase(header.value("DLM")) ? named : delimiter;
        }
        return new Dialect(
                version, header.value("WRAP").toUpperCase(Locale.ROOT).matches("Y.*|TRUE"), delimiter);
    }
}
