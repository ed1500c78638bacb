package org.poreline.minerals.internal;

import static org.poreline.minerals.internal.Lithology.LITH;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Quantity;

/** Names the rock at each depth from the logs, unless the user has named it. */
public final class RockNaming implements Method {
    public static final Parameter ROCK = Parameter.choice(
                    "lithology.rock",
                    "Rock",
                    Stream.concat(Stream.of("auto"), RockType.named().stream().map(RockType::label))
                            .toList())
            .withHelp("Sets the lithology of a whole zone, whatever the logs show. For part of a zone, use"
                    + " lithology.intervals.");
    public static final Parameter PE = Parameter.choice("pe.use", "Use of Pe", List.of("auto", "always", "never"))
            .withHelp("With auto, the photoelectric factor is not used in bad hole, or where barite mud makes it"
                    + " read too high.");

    private static final Flag NO_LOGS =
            Flag.on(Lithology.LITH, "undetermined: there is no gamma ray, and no pair of density and neutron");
    private static final Flag BARITE = Flag.on(Lithology.LITH, "Pe not used: it reads too high, as in barite mud");
    private static final Flag BAD_HOLE = Flag.on(Lithology.LITH, "Pe not used: bad hole");
    private static final Flag WITHOUT_PE =
            Flag.on(Lithology.LITH, "named without Pe: tight sandstone can read the same");
    private static final Flag UNREADABLE =
            Flag.on(Lithology.LITH, "undetermined: the logs read as no common rock does, as in casing");
    private static final Flag MARL = Flag.on(Lithology.LITH, "marl: carbonate with much clay");
    private static final Flag BY_USER = Flag.on(Lithology.LITH, "as set by the user");

    private static final MethodInfo INFO = new MethodInfo(
            "lithology",
            "Lithology",
            "Identifies the lithology from the gamma-ray, density, neutron, sonic and Pe logs that the"
                    + " well has. It does not use resistivity.",
            "The log readings of the common minerals; weights fitted to labelled wells",
            List.of(
                    Family.GAMMA_RAY,
                    Family.DENSITY,
                    Family.NEUTRON,
                    Family.P_SLOWNESS,
                    Family.S_SLOWNESS,
                    Family.PHOTOELECTRIC,
                    Output.BADHOLE),
            List.of(Lithology.MODEL, ROCK, NamedInterval.PARAMETER, PE),
            List.of(LITH));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        LithologyLogs logged = LithologyLogs.of(run.result());
        DepthSmoothing neighbours = new DepthSmoothing(run.depth());
        boolean[] cased = Casing.of(run.depth(), logged, neighbours);
        LithologyLogs logs = logged.without(cased);
        Shales shales = new Shales(run, logs, neighbours);
        boolean[] trustsPe = trustInPe(run, logs, PeQuality.of(logs, shales, neighbours));
        Carbonates carbonates = new Carbonates(logs, run.series(Family.S_SLOWNESS), shales, trustsPe, neighbours);
        Lithology lithology = named(run, logs, cased, shales, carbonates, trustsPe, neighbours);
        if (IntStream.range(0, run.size())
                .allMatch(i -> lithology.at(i) == RockType.UNDETERMINED && !lithology.isUnreadable(i))) {
            throw run.skip("the well has neither a gamma ray (GR) nor both density and neutron logs");
        }
        run.attach(lithology);
        run.derive(LITH, i -> lithology.at(i).code());
        run.explain(
                LITH,
                "Casing, salt, anhydrite and coal by their own readings; shale by neutron, density and gamma ray; carbonate by"
                        + " Pe, a fast sonic, or a thick, clean body with no crossover",
                INFO.inputs().toArray(Quantity[]::new));
        flag(run, lithology);
        LithologyWarnings.tell(run, logs, run.series(Family.S_SLOWNESS), lithology);
    }

    private static boolean[] trustInPe(Run run, LithologyLogs logs, boolean[] trusted) {
        Marks barite = run.flag(BARITE);
        Marks badHole = run.flag(BAD_HOLE);
        int logged = 0;
        int spoiled = 0;
        for (Segment segment : run.segments()) {
            String use = run.text(PE, segment);
            for (int i = segment.from(); i < segment.to(); i++) {
                boolean isLogged = logs.pe().at(i) > 0;
                if (!use.equals("auto")) {
                    trusted[i] = isLogged && use.equals("always");
                } else if (isLogged) {
                    logged++;
                    if (!trusted[i]) {
                        (logs.isBadHole(i) ? badHole : barite).set(i);
                        spoiled += logs.isBadHole(i) ? 0 : 1;
                    }
                }
            }
        }
        if (spoiled > 0.05 * logged) {
            run.assumed(
                    "Pe is not used over " + Math.round(100.0 * spoiled / logged) + "% of its length, where it reads"
                            + " too high, as it does in barite mud. Set pe.use to always to use it.");
        }
        return trusted;
    }

    private static Lithology named(
            Run run,
            LithologyLogs logs,
            boolean[] cased,
            Shales shales,
            Carbonates carbonates,
            boolean[] trustsPe,
            DepthSmoothing neighbours) {
        boolean[] salt = Evaporites.salt(logs, shales, neighbours);
        boolean[] coal = Coals.of(run.depth(), logs, shales, neighbours);
        boolean[] clayey = Marls.of(logs, run.series(Family.S_SLOWNESS), shales, carbonates, neighbours);

        byte[] rocks = new byte[run.size()];
        boolean[] marl = new boolean[run.size()];
        boolean[] unreadable = new boolean[run.size()];
        for (Segment segment : run.segments()) {
            boolean isSandShale = Lithology.isSandShale(run.result(), segment);
            for (int i = segment.from(); i < segment.to(); i++) {
                RockType rock;
                if (cased[i] || (!salt[i] && Evaporites.isFalseSalt(logs, shales, i))) {
                    rock = RockType.UNDETERMINED;
                    unreadable[i] = true;
                } else if (salt[i]) {
                    rock = RockType.SALT;
                } else if (coal[i]) {
                    rock = RockType.COAL;
                } else if (!isSandShale && Evaporites.isAnhydrite(logs, trustsPe[i], i)) {
                    rock = RockType.ANHYDRITE;
                } else if (shales.isShale(i)) {
                    rock = RockType.SHALE;
                } else if (!isSandShale && clayey[i]) {
                    rock = RockType.SHALE;
                    marl[i] = true;
                } else if (!isSandShale
                        && carbonates.bodies()[i]
                        && (shales.isKnown(i) || logs.density().at(i) > 0)) {
                    rock = carbonates.name(i);
                } else {
                    rock = shales.isKnown(i) ? RockType.SANDSTONE : RockType.UNDETERMINED;
                }
                rocks[i] = (byte) rock.code();
            }
        }
        boolean[] overruled = overrule(run, rocks);
        return new Lithology(rocks, trustsPe, overruled, carbonates.bodies(), marl, unreadable);
    }

    private static boolean[] overrule(Run run, byte[] rocks) {
        boolean[] overruled = new boolean[rocks.length];
        DepthAxis depth = run.depth();
        for (Segment segment : run.segments()) {
            RockType.withLabel(run.text(ROCK, segment))
                    .ifPresent(rock -> name(rocks, overruled, segment.from(), segment.to(), rock));
            for (NamedInterval named : NamedInterval.parse(run.text(NamedInterval.PARAMETER, segment))) {
                int from = depth.from(named.interval().top());
                int to = depth.to(named.interval().base());
                if (from == to) {
                    Advice.toSet(NamedInterval.PARAMETER)
                            .warn(
                                    run,
                                    "The interval " + named.interval() + " of lithology.intervals holds no samples.");
                }
                name(rocks, overruled, Math.max(from, segment.from()), Math.min(to, segment.to()), named.rock());
            }
        }
        return overruled;
    }

    private static void name(byte[] rocks, boolean[] overruled, int from, int to, RockType rock) {
        for (int i = from; i < to; i++) {
            rocks[i] = (byte) rock.code();
            overruled[i] = true;
        }
    }

    private static void flag(Run run, Lithology lithology) {
        Marks noLogs = run.flag(NO_LOGS);
        Marks withoutPe = run.flag(WITHOUT_PE);
        Marks byUser = run.flag(BY_USER);
        Marks unreadable = run.flag(UNREADABLE);
        Marks marl = run.flag(MARL);
        for (int i = 0; i < run.size(); i++) {
            if (lithology.isOverruled(i)) {
                byUser.set(i);
            } else if (lithology.isUnreadable(i)) {
                unreadable.set(i);
            } else if (lithology.isMarl(i)) {
                marl.set(i);
            } else if (lithology.at(i) == RockType.UNDETERMINED) {
                noLogs.set(i);
            } else if (lithology.at(i) == RockType.LIMESTONE && !lithology.trustsPe(i)) {
                withoutPe.set(i);
            }
        }
    }
}
