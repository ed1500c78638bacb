package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.TextFile;

/** A file's sections, the kind of each, and which belong together. Position 0 is the text before the first title. */
final class Outline {
    private final List<Section> sections;
    private final List<Kind> kinds;
    private final List<String> names = new ArrayList<>();
    private final List<String> keys;

    /** For a parameter section, the name of the data it describes. */
    private final List<String> subjects;

    private Outline(List<Section> sections, List<Kind> kinds) {
        this.sections = sections;
        this.kinds = kinds;
        keys = sections.stream().map(Section::key).toList();
        subjects = sections.stream().map(section -> subjectOf(section.name())).toList();
        String announced = "";
        for (int i = 0; i < sections.size(); i++) {
            boolean isHeader = kinds.get(i) == Kind.PARAMETERS || kinds.get(i) == Kind.CURVES;
            announced = isHeader && !subjects.get(i).isEmpty() ? subjects.get(i) : announced;
            // Some vendors say what a plain ~Ascii holds only in the title of its parameters.
            String name = subjects.get(i).isEmpty() ? announced : subjects.get(i);
            boolean namesItself = kinds.get(i) == Kind.DATA
                    && subjects.get(i).isEmpty()
                    && !sections.get(i).association().isEmpty()
                    && !keys.get(i).matches("A|ASC.*|DATA.*");
            name = namesItself ? sections.get(i).name() : name;
            boolean isOnlyLog = name.isEmpty()
                    || (!namesItself
                            && subjects.get(i).isEmpty()
                            && kinds.indexOf(Kind.DATA) == kinds.lastIndexOf(Kind.DATA));
            names.add(isOnlyLog ? "Log" : name);
            announced = kinds.get(i) == Kind.DATA ? "" : announced;
        }
    }

    static Outline of(TextFile file, Findings findings) {
        List<Section> sections = Section.split(file);
        if (sections.size() == 1) {
            throw new Refusal(
                    "This is not a LAS file: no line starts a section with ~. If it is a table, name it .csv.");
        }
        List<Kind> kinds = new ArrayList<>(List.of(Kind.OTHER));
        for (Section section : sections.subList(1, sections.size())) {
            kinds.add(Kind.of(section, kinds.get(kinds.size() - 1)));
        }
        for (int i = 1; i < sections.size(); i++) {
            if (kinds.get(i) == Kind.CUSTOM && !kinds.contains(Kind.byLetter(sections.get(i)))) {
                kinds.set(i, Kind.byLetter(sections.get(i)));
            }
        }
        Outline outline = new Outline(sections, kinds);
        outline.check();
        sections.get(0)
                .firstContent(1)
                .forEach(line -> findings.warn(line.number(), "Text before the first section was skipped."));
        return outline;
    }

    private void check() {
        int firstData = kinds.indexOf(Kind.DATA);
        if (firstData < 0) {
            throw new Refusal("There is no ~A data section, so the file holds no values.");
        }
        long headerBytes = 0;
        for (int i = 1; i < size(); i++) {
            boolean startsAgain =
                    (kind(i) == Kind.VERSION || kind(i) == Kind.WELL) && kinds.indexOf(kind(i)) < firstData;
            if (i > firstData && startsAgain) {
                throw new Refusal(
                        section(i).line(),
                        "A second ~" + section(i).name() + " section starts here, so two files were joined into one."
                                + " Split them at this line.");
            }
            headerBytes += kind(i) == Kind.DATA ? 0 : section(i).bytes();
            // Data sections may share one definition, and each reads it.
            headerBytes +=
                    kind(i) == Kind.DATA ? definitionOf(i).map(Section::bytes).orElse(0L) : 0;
            if (headerBytes > Limits.HEADER_BYTES) {
                throw new Refusal(
                        section(i).line(),
                        "The header is larger than the limit of " + (Limits.HEADER_BYTES >> 20) + " MB.");
            }
        }
    }

    /** "Core" for ~Core_Parameter, "Core[2]" for ~Core_Data[2]; nothing for a title from before LAS 3.0. */
    private static String subjectOf(String name) {
        String subject = name.replaceFirst("(?i)_(data|definition|parameters?)", "");
        return subject.equals(name) ? "" : subject;
    }

    int size() {
        return sections.size();
    }

    Section section(int position) {
        return sections.get(position);
    }

    Kind kind(int position) {
        return kinds.get(position);
    }

    List<Integer> positions(Kind kind) {
        return IntStream.range(1, size())
                .filter(i -> kinds.get(i) == kind)
                .boxed()
                .toList();
    }

    List<Section> all(Kind kind) {
        return positions(kind).stream().map(sections::get).toList();
    }

    Optional<Section> first(Kind kind) {
        return all(kind).stream().findFirst();
    }

    Header well(Dialect dialect, Findings findings) {
        List<HeaderLine> lines = new ArrayList<>();
        for (Section section : all(Kind.WELL)) {
            lines.addAll(Header.parseWell(section, dialect.version().equals("1.2"), findings)
                    .lines());
        }
        if (lines.isEmpty()) {
            findings.warn(1, "There is no ~Well section, so the well has no name.");
        }
        return new Header(HeaderSection.WELL, lines);
    }

    /** What a data section holds: "Log", "Core[1]", "Tops", "Drilling". */
    String nameOf(int data) {
        return names.get(data);
    }

    /** The definition that the title names, or else the nearest; one above is preferred to one below. */
    Optional<Section> definitionOf(int data) {
        String named = section(data).association();
        String subject = subjects.get(data).replaceFirst("\\[\\d+]$", "");
        List<Integer> candidates = IntStream.concat(
                        IntStream.iterate(data, i -> i > 0, i -> i - 1), IntStream.range(data, size()))
                .filter(i -> kinds.get(i) == Kind.CURVES)
                .boxed()
                .toList();
        return candidates.stream()
                .filter(i -> keys.get(i).equals(named))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(i -> subjects.get(i).equalsIgnoreCase(subject))
                        .findFirst())
                .or(() -> candidates.stream()
                        .filter(i -> subjects.get(i).isEmpty() || (subject.isEmpty() && named.isEmpty()))
                        .findFirst())
                .map(sections::get);
    }

    /** Whether a parameter or vendor section describes this data section, and not just another one. */
    boolean appliesTo(int header, int data) {
        String subject = subjects.get(header);
        if (!subject.isEmpty()) {
            return subject.equalsIgnoreCase(nameOf(data))
                    || subject.equalsIgnoreCase(nameOf(data).replaceFirst("\\[\\d+]$", ""));
        }
        boolean isRepeatedLayout =
                kind(header) == Kind.PARAMETERS && subjects.get(data).isEmpty();
        if (!isRepeatedLayout || kinds.indexOf(Kind.DATA) == kinds.lastIndexOf(Kind.DATA)) {
            return true;
        }
        return header < data && !kinds.subList(header, data).contains(Kind.DATA);
    }
}
