package org.poreline.app.cli.rock;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.rock.RockPlots;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.summary.RockTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.elastic.Plug;
import org.poreline.engine.Engine;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.Reflectivity;
import org.poreline.indices.IndexModel;
import org.poreline.well.Interval;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of rock physics, by name. */
public final class RockCommands {
    private RockCommands() {}

    public static Map<String, Supplier<Object>> all() {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("index-model", Indices::new);
        all.put("core-velocity", CoreVelocity::new);
        all.put("rank", Rank::new);
        all.put("avo", Avo::new);
        return all;
    }

    @Command(description = "Print the fluid factor indices against Sw by porosity, and rank them.")
    static final class Indices extends ZoneCommand {
        @Override
        protected Findings find(Scope scope) {
            String chosen = scope.result()
                    .setting(Engine.parameter("hydrocarbon"), scope.segment())
                    .value();
            boolean isGas = chosen.equals("auto")
                    ? IndexModel.isMostlyGas(scope.result(), scope.from(), scope.to())
                    : chosen.equals("gas");
            IndexModel model = IndexModel.of(scope.result(), scope.from(), scope.to(), isGas);
            return new Findings()
                    .table("ranking", RockTables.merits(model))
                    .table("model", RockTables.indices(model))
                    .notes(List.of(
                            "For " + (isGas ? "patchy gas" : "uniform oil") + "; choose with --set hydrocarbon."));
        }
    }

    @Command(description = "Print the velocity regressions on core, each frame's error, and the dry rock's c.")
    static final class CoreVelocity extends ZoneCommand {
        @Override
        protected Findings find(Scope scope) {
            CoreVelocities core = CoreVelocities.of(scope.result(), scope.segment());
            return new Findings()
                    .table("regressions", RockTables.regressions(core))
                    .table(
                            "dryRatios",
                            RockTables.dryRatios(Plug.in(scope.result().well())))
                    .notes(List.of(RockTables.dispersion(core)));
        }
    }

    @Command(description = "Rank the hydrocarbon indicators between the first water pick and --pay, or on core.")
    static final class Rank extends ZoneCommand {
        @Option(names = "--pay", paramLabel = "TOP:BASE", description = "The hydrocarbon interval.")
        private @Nullable Interval pay;

        @Option(
                names = "--plugs",
                paramLabel = "all|shaly|clean",
                description = "Rank on these core plugs, dry against wet.")
        private Ranking.@Nullable Plugs plugs;

        @Override
        protected Findings find(Scope scope) {
            List<Interval> picks = scope.result().interpretation().picks();
            Ranking ranking;
            if (plugs != null) {
                ranking = Ranking.ofCore(
                        CoreVelocities.of(scope.result(), scope.segment()).plugs(), plugs);
            } else if (pay != null && !picks.isEmpty()) {
                ranking = Ranking.between(scope.result(), picks.get(0), pay);
            } else {
                throw wrongUsage("Give --water and --pay, or --core and --plugs.");
            }
            return new Findings()
                    .table("ranking", RockTables.ranking(ranking))
                    .notes(List.of(RockTables.verdict(ranking)));
        }
    }

    @Command(
            description = "Print a boundary's reflectivity in situ and with brine, oil and gas, exact and approximate.")
    static final class Avo extends ZoneCommand {
        @Option(names = "--at", paramLabel = "DEPTH", required = true, description = "The depth of the boundary.")
        private double depth;

        @Option(names = "--length", paramLabel = "METRES", description = "The rock taken on each side (default 5).")
        private double metres = 5;

        @Option(
                names = "--side",
                paramLabel = "below|above|both",
                description = "Where the fluid is replaced (default: the more porous side).")
        private Boundary.@Nullable Side side;

        @Option(names = "--plot", paramLabel = "FILE", description = "Also draw it, as .png, .svg or .pdf.")
        private @Nullable Path plot;

        @Override
        protected Findings find(Scope scope) {
            Boundary.Side replaced = side != null ? side : Boundary.Side.ofReservoir(scope.result(), depth, metres);
            List<Boundary> cases = Boundary.at(scope.result(), depth, metres, replaced);
            if (plot != null) {
                try {
                    ChartKit.drawing(RockPlots.avoByFluid(
                                    scope.label() + " at " + depth, replaced, cases, Reflectivity.AKI_RICHARDS))
                            .write(plot, Drawing.DEFAULT_DPI, ParameterFile.text(scope.result()));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
            return new Findings()
                    .table("layers", RockTables.boundaries(cases))
                    .table("reflectivity", RockTables.reflectivity(cases))
                    .notes(List.of(
                            cases.size() > 1
                                    ? "The fluid is replaced " + replaced.label() + "."
                                    : "Fluid substitution needs a water pick."));
        }
    }
}
