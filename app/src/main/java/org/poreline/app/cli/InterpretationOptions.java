package org.poreline.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.DerivedCurve.Operation;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.method.Parameter;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that change an interpretation. They come after a project's and a parameter file's. */
final class InterpretationOptions {
    private static final String DEPTH = "(?i)DEPTH?|MD|TDEP";
    private static final String EDIT = "edit:";

    @Option(
            names = "--water",
            paramLabel = "TOP:BASE",
            description = "A water zone to calibrate on, in place of any stored; repeatable.")
    private List<Interval> picks = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "NAME=TOP:BASE", description = "A zone; repeatable.")
    private List<String> zones = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "[ZONE:]KEY=VALUE",
            description = "A parameter of the well or of one zone: a number, a choice or curve:MNEMONIC; repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--map",
            paramLabel = "FAMILY=CURVE",
            description = "The curve of a family; none if blank. RT+ILD fills the gaps of RT from ILD.")
    private Map<String, String> mapping = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "CURVE=UNIT", description = "The true unit of a curve, or of DEPTH.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Option(
            names = "--derive",
            paramLabel = "NAME[.UNIT]=RECIPE",
            description =
                    "A new curve: shift:CURVE:DOWN, despike:CURVE:METRES, smooth:CURVE:METRES, 'edit:CURVE; STEP; STEP'"
                            + " or a formula, in which file:VSH is the file's curve and computed:VSH is Poreline's.")
    private Map<String, String> derived = new LinkedHashMap<>();

    boolean hasPicks() {
        return !picks.isEmpty();
    }

    Interpretation withDepthUnit(Interpretation all, Optional<DepthUnit> otherwise) {
        return units.entrySet().stream()
                .filter(entry -> entry.getKey().matches(DEPTH))
                .map(entry -> DepthUnit.of(entry.getValue()))
                .findFirst()
                .or(() -> otherwise)
                .map(unit -> all.withCurves(all.curves().withDepthUnit(unit)))
                .orElse(all);
    }

    Interpretation withDatum(Interpretation all) {
        Interpretation placed = all;
        for (Parameter parameter : PathParameters.OF_ONE_WELL) {
            String value = settings.get(parameter.key());
            placed = value == null ? placed : placed.with(parameter.key(), parameter.check(value));
        }
        return placed;
    }

    Interpretation applyTo(Interpretation stored, CommandLine line) {
        Interpretation all = withDepthUnit(stored, Optional.empty());
        all = all.withCurves(curves(all.curves())).withPicks(hasPicks() ? picks : all.picks());
        // On their own first, so that zones which overlap each other are refused and not trimmed.
        for (Zone zone : Interpretation.DEFAULTS
                .withZones(zones.stream().map(text -> zone(text, line)).toList())
                .zones()) {
            Settings kept = all.zone(zone.name()).map(Zone::overrides).orElse(Settings.NONE);
            all = Zoning.insert(Zoning.remove(all, zone.name()), zone.withOverrides(kept));
        }
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            int colon = setting.getKey().lastIndexOf(':');
            String key = setting.getKey().substring(colon + 1).strip();
            Optional<String> zone =
                    colon < 0 ? Optional.empty() : Optional.of(setting.getKey().substring(0, colon));
            all = all.with(zone, key, Engine.parameter(key).check(setting.getValue()));
        }
        return all;
    }

    private static Zone zone(String text, CommandLine line) {
        int equals = text.lastIndexOf('=');
        try {
            return new Zone(
                    text.substring(0, Math.max(0, equals)),
                    Commands.interval(text.substring(equals + 1)),
                    Settings.NONE);
        } catch (InvalidInputException wrong) {
            throw new ParameterException(line, "--zone " + text + ": " + wrong.getMessage());
        }
    }

    private CurveSetup curves(CurveSetup stored) {
        CurveSetup setup = stored;
        for (Map.Entry<String, String> unit : units.entrySet()) {
            setup = unit.getKey().matches(DEPTH) ? setup : setup.withUnit(unit.getKey(), unit.getValue());
        }
        for (Map.Entry<String, String> choice : mapping.entrySet()) {
            setup = setup.withMapping(Family.of(choice.getKey()), choice.getValue());
        }
        List<DerivedCurve> recipes = new ArrayList<>(setup.derived());
        derived.forEach((name, recipe) -> recipes.add(recipe(name, recipe)));
        return setup.withDerived(recipes);
    }

    private static DerivedCurve recipe(String nameAndUnit, String recipe) {
        String[] name = nameAndUnit.split("\\.", 2);
        if (recipe.regionMatches(true, 0, EDIT, 0, EDIT.length())) {
            return new DerivedCurve(
                    name[0], Operation.EDIT, recipe.substring(EDIT.length()).strip(), 0, "");
        }
        Matcher filter = Pattern.compile("(?i)(shift|despike|smooth):(.+):([-+]?\\d*\\.?\\d+)")
                .matcher(recipe);
        return filter.matches()
                ? new DerivedCurve(
                        name[0],
                        Operation.valueOf(filter.group(1).toUpperCase(Locale.ROOT)),
                        filter.group(2),
                        Double.parseDouble(filter.group(3)),
                        "")
                : new DerivedCurve(name[0], Operation.FORMULA, recipe, 0, name.length > 1 ? name[1] : "");
    }
}
