package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poreline.engine.internal.AllParameters;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.internal.Advice;

/** The engine's notes for a reader who has no Poreline: without advice on what to set, and with names in place of keys. */
final class ClientWording {
    private static final Map<String, String> LABELS =
            AllParameters.stream().collect(Collectors.toMap(Parameter::key, Parameter::label));
    private static final String KEY = LABELS.keySet().stream()
            .sorted(Comparator.comparingInt(key -> -key.length()))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?:", ")(?!\\.?\\w)"));
    private static final Pattern IN_BRACKETS = Pattern.compile(" \\(" + KEY + "(?:, " + KEY + ")*\\)");
    private static final Pattern DOTTED = Pattern.compile("(?<![\\w.])(?=[a-z]+\\d?\\.[a-z])" + KEY);

    private ClientWording() {}

    /** A warning of that result. */
    static String of(Result result, String warning) {
        return of(result.details(Advice.Given.class).stream()
                .filter(given -> given.warning().equals(warning))
                .map(Advice.Given::finding)
                .findFirst()
                .orElse(warning));
    }

    /** After its first clause, whatever names a parameter's key is meant for the user of Poreline, and is left out. */
    static String of(String note) {
        List<String> kept = new ArrayList<>();
        for (String sentence : note.split("(?<=\\.) (?=[A-Z][a-z]*[ ,])", -1)) {
            int clause = sentence.lastIndexOf("; ");
            if (kept.isEmpty()) {
                kept.add(
                        clause > 0 && DOTTED.matcher(sentence.substring(clause)).find()
                                ? ReportFormats.sentence(sentence.substring(0, clause))
                                : sentence);
            } else if (!DOTTED.matcher(sentence).find()) {
                kept.add(sentence);
            }
        }
        return DOTTED.matcher(IN_BRACKETS.matcher(String.join(" ", kept)).replaceAll(""))
                .replaceAll(ClientWording::label);
    }

    private static String label(MatchResult key) {
        return Matcher.quoteReplacement("“" + LABELS.getOrDefault(key.group(), key.group()) + "”");
    }
}
