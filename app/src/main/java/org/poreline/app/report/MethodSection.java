package org.poreline.app.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.poreline.app.report.document.Document;
import org.poreline.method.Explanation;
import org.poreline.method.Output;
import org.poreline.method.Segment;
import org.poreline.pay.internal.PayParameters;
import org.poreline.permeability.internal.PermeabilityParameters;

/** The methods and equations that were used, in one well or in several. */
record MethodSection(List<WellStudy> wells) {
    private record Equation(String result, String text) {}

    void write(Document document) {
        for (MethodTopic topic : MethodTopic.ALL) {
            List<WellStudy> users = wells.stream().filter(topic::isIn).toList();
            if (!users.isEmpty()) {
                document.heading(topic.title());
                document.paragraph(topic.account()
                        + (users.size() < wells.size()
                                ? " This was done in "
                                        + ReportFormats.sentence(ReportFormats.list(users.stream()
                                                .map(WellStudy::name)
                                                .toList()))
                                : ""));
                if (!topic.results().contains(PayParameters.NET)) {
                    equations(document, topic, users);
                }
            }
        }
    }

    private void equations(Document document, MethodTopic topic, List<WellStudy> users) {
        Map<Equation, Set<String>> places = new LinkedHashMap<>();
        Set<String> everywhere = new LinkedHashSet<>();
        Set<String> sources = new LinkedHashSet<>();
        for (WellStudy well : users) {
            for (Segment part : well.segments) {
                String place = wells.size() > 1 ? well.name() : part.name();
                everywhere.add(place);
                for (Explanation how : topic.explanations(well.result, part)) {
                    if (!how.output().equals(Output.FLUID)) {
                        places.computeIfAbsent(
                                        new Equation(how.output().label(), how.equation()),
                                        key -> new LinkedHashSet<>())
                                .add(place);
                    }
                    // A transform that is fitted to core owes nothing to the method's published equations.
                    if (!how.output().equals(PermeabilityParameters.PERM)
                            || !well.result
                                    .setting(PermeabilityParameters.MODEL, part)
                                    .value()
                                    .equals("core")) {
                        sources.add(how.method().source());
                    }
                }
            }
        }
        List<String> order = topic.results().stream().map(Output::label).toList();
        boolean isAlike = places.values().stream().allMatch(everywhere::equals);
        document.table(
                List.of("Result", "How it is found", "Where"),
                places.entrySet().stream()
                        .sorted(Comparator.comparingInt(row -> order.indexOf(row.getKey().result)))
                        .map(row -> List.of(
                                row.getKey().result,
                                ClientWording.of(row.getKey().text),
                                isAlike
                                        ? ""
                                        : row.getValue().equals(everywhere)
                                                ? wells.size() > 1 ? "All of the wells" : "All zones"
                                                : String.join(", ", row.getValue())))
                        .toList(),
                (places.keySet().stream().map(Equation::result).distinct().count() < places.size()
                                ? "Where a result has several rows, each applies at its own depths. "
                                : "")
                        + (sources.isEmpty() ? "" : "Sources: " + ReportFormats.sentence(String.join("; ", sources))));
    }
}
