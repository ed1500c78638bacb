package org.poreline.logs.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.Top;

/** The dictionary of headings, {@code headings.txt}. */
public final class Roles {
    /** A depth that says it is measured comes before any that does not say. */
    private static final int UNSTATED = 100;

    private static final Map<ColumnRole, List<Pattern>> PATTERNS = load();

    private Roles() {}

    private static Map<ColumnRole, List<Pattern>> load() {
        Map<ColumnRole, List<Pattern>> patterns = new EnumMap<>(ColumnRole.class);
        try (InputStream in = Objects.requireNonNull(Roles.class.getResourceAsStream("headings.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] fields = line.split(" ", 2);
                    patterns.computeIfAbsent(
                                    ColumnRole.valueOf(
                                            fields[0].toUpperCase(Locale.ROOT).replace('-', '_')),
                                    role -> new ArrayList<>())
                            .add(Pattern.compile(unaccented(fields[1])));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return patterns;
    }

    static String unaccented(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    /** From 0 for the best fit; -1 if the heading does not show this role. */
    public static int rank(ColumnRole role, HeaderItem heading) {
        return switch (role) {
            case DEPTH, TOP, BASE -> rank(role, heading, Top.Reference.MEASURED);
            case TVD -> anyEnd(heading, Top.Reference.VERTICAL);
            case TVDSS -> Math.max(anyEnd(heading, Top.Reference.SUBSEA), anyEnd(heading, Top.Reference.ELEVATION));
            default -> rank(role, String.join("", DepthLabel.words(heading.name())));
        };
    }

    private static int anyEnd(HeaderItem heading, Top.Reference reference) {
        return Math.max(rank(ColumnRole.DEPTH, heading, reference), rank(ColumnRole.TOP, heading, reference));
    }

    /** The rank of a depth, top or base that is measured from that reference. */
    public static int rank(ColumnRole role, HeaderItem heading, Top.Reference reference) {
        DepthLabel label = DepthLabel.of(heading);
        if (label.reference() != reference) {
            return -1;
        }
        int rank = label.stem().isEmpty()
                ? (label.isStated() && role == ColumnRole.DEPTH ? 0 : -1)
                : rank(role, label.stem());
        return rank < 0 || label.isStated() ? rank : rank + UNSTATED;
    }

    private static int rank(ColumnRole role, String plain) {
        List<Pattern> patterns = PATTERNS.getOrDefault(role, List.of());
        return IntStream.range(0, patterns.size())
                .filter(rank -> patterns.get(rank).matcher(plain).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Whether the heading is that of a depth, a top or a base, from whatever reference. */
    public static boolean isAnyDepth(HeaderItem heading) {
        Top.Reference reference = DepthLabel.of(heading).reference();
        return Stream.of(ColumnRole.DEPTH, ColumnRole.TOP, ColumnRole.BASE)
                .anyMatch(role -> rank(role, heading, reference) >= 0);
    }

    public static boolean namesWell(HeaderItem heading) {
        return ColumnRole.WELL.fits(heading) || ColumnRole.WELL_ID.fits(heading);
    }
}
