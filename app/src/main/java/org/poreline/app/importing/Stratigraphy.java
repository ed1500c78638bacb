package org.poreline.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Top;
import org.poreline.well.Interval;

/**
 * Makes zones, which cannot overlap, of units that may lie within each other. At each depth the innermost unit names
 * the zone: a member before its formation, and a formation before its group.
 */
final class Stratigraphy {
    private static final Pattern BASE = Pattern.compile("(?i).*[ _](base|bottom)|(base|bottom)[ _].*");
    private static final Pattern TOP = Pattern.compile("(?i)[ _]top$|^top[ _](of )?");

    /** The words for each level, the coarsest first. */
    private static final List<Pattern> LEVELS = Stream.of(
                    "super ?gr(ou|oe|u)p[oe]?|spgp",
                    "group|gp|grp|groep|gruppe|grupo|серия",
                    "sub ?gr(ou|oe|u)p[oe]?",
                    "formation|fm|formatie|formasjon|formaci[oó]n|forma[cç][aã]o|свита",
                    "member|mbr?|laagpakket|ledd|miembro|membro|пачка",
                    "bed|zone|layer|пласт")
            .map(words -> Pattern.compile("(?iu)(?<!\\p{L})(" + words + ")(?!\\p{L})"))
            .toList();

    /** A zone that is yet to be given a name of its own. */
    record Piece(String name, Interval interval) {}

    /** @param level its place in {@link #LEVELS}; -1 if it is not known */
    private record Body(String name, double top, double base, boolean hasOwnBase, int level) {
        boolean holds(Body other) {
            return !equals(other) && top <= other.top && other.base <= base;
        }
    }

    private final List<Body> bodies = new ArrayList<>();

    /** @param tops in measured depth, from the top down */
    Stratigraphy(List<Top> tops, double baseOfLogs) {
        for (int k = 0; k < tops.size(); k++) {
            Top top = tops.get(k);
            if (closedBy(top, tops).isPresent()) {
                continue;
            }
            List<Top> below =
                    tops.stream().filter(other -> other.depth() > top.depth()).toList();
            Optional<Double> own = top.base() > top.depth()
                    ? Optional.of(top.base())
                    : below.stream()
                            .filter(other -> closedBy(other, tops)
                                    .orElse(zoneName(other))
                                    .equalsIgnoreCase(zoneName(top)))
                            .findFirst()
                            .filter(other -> closedBy(other, tops).isPresent())
                            .map(Top::depth);
            double next = below.isEmpty()
                    ? Math.max(baseOfLogs, top.depth())
                    : below.get(0).depth();
            double base = top.base() == top.depth() ? top.depth() : own.orElse(next);
            bodies.add(new Body(zoneName(top), top.depth(), base, top.base() > top.depth(), levelOf(top)));
        }
    }

    // "Hugin Base" closes Hugin, but "Base Cretaceous" with no such top is a marker that starts a zone.
    private static Optional<String> closedBy(Top top, List<Top> all) {
        if (!BASE.matcher(top.name()).matches()) {
            return Optional.empty();
        }
        String unit = top.name().replaceFirst("(?i)[ _](base|bottom)$|^(base|bottom)[ _](of )?", "");
        return Optional.of(unit)
                .filter(any -> all.stream().anyMatch(other -> zoneName(other).equalsIgnoreCase(unit)));
    }

    private static String zoneName(Top top) {
        String name = TOP.matcher(top.name()).replaceFirst("").strip();
        return name.isEmpty() ? "Zone" : name;
    }

    private static int levelOf(Top top) {
        String words = top.level().isEmpty() ? top.name() : top.level();
        return IntStream.range(0, LEVELS.size())
                .filter(level -> LEVELS.get(level).matcher(words).find())
                .max()
                .orElse(-1);
    }

    /** From the top down. */
    List<Piece> pieces() {
        return Overlaps.resolve(bodies, Body::top, Body::base, Stratigraphy::inner).stream()
                .map(part -> new Piece(nameOf(part.unit()), part.interval()))
                .toList();
    }

    private static Body inner(Body earlier, Body later) {
        if (earlier.top != later.top) {
            return later;
        }
        if (earlier.base != later.base && (earlier.hasOwnBase == later.hasOwnBase || earlier.level == later.level)) {
            return earlier.base < later.base ? earlier : later;
        }
        boolean isLaterCoarser =
                later.level >= 0 && (earlier.level > later.level || (earlier.level < 0 && later.level < 3));
        return isLaterCoarser ? earlier : later;
    }

    /** What is left of a unit beside its parts must not pass for the whole of it. */
    private String nameOf(Body body) {
        boolean isDivided = body.hasOwnBase
                && bodies.stream().anyMatch(part -> body.holds(part) && part.base > part.top && !part.holds(body));
        return body.name + (isDivided ? " (undivided)" : "");
    }

    /** The units within this interval that name no zone, because others take up all of them. */
    List<String> hidden(List<Piece> pieces, Interval logs) {
        return bodies.stream()
                .filter(body -> body.base > logs.top() && body.top < logs.base())
                .filter(body -> pieces.stream().noneMatch(piece -> piece.name.equals(nameOf(body))))
                .map(Body::name)
                .toList();
    }
}
