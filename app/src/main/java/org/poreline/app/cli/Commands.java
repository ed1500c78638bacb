package org.poreline.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poreline.app.Failures;
import org.poreline.app.Version;
import org.poreline.app.cli.core.CoreCommand;
import org.poreline.app.cli.coresonic.CoreVelocityCommand;
import org.poreline.app.cli.coresonic.PlugsCommand;
import org.poreline.app.cli.field.BorrowCommand;
import org.poreline.app.cli.field.FieldCommand;
import org.poreline.app.cli.field.FieldParametersCommand;
import org.poreline.app.cli.field.NormaliseCommand;
import org.poreline.app.cli.fluidcall.FitFluidsCommand;
import org.poreline.app.cli.fluidcall.FluidsCommand;
import org.poreline.app.cli.height.HeightCommand;
import org.poreline.app.cli.indicators.AvoCommand;
import org.poreline.app.cli.indicators.RankCommand;
import org.poreline.app.cli.indices.IndexModelCommand;
import org.poreline.app.cli.minerals.MineralsCommand;
import org.poreline.app.cli.nmr.NmrMapsCommand;
import org.poreline.app.cli.path.PathCommand;
import org.poreline.app.cli.pay.PayCommand;
import org.poreline.app.cli.pay.ReservesCommand;
import org.poreline.app.cli.pay.SensitivityCommand;
import org.poreline.app.cli.permeability.PermeabilityCommand;
import org.poreline.app.cli.pressure.PressuresCommand;
import org.poreline.app.cli.saturation.ClayLineCommand;
import org.poreline.app.cli.saturation.ModelsCommand;
import org.poreline.app.cli.saturation.PickettCommand;
import org.poreline.app.cli.saturation.WaterCommand;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Parses a command line, runs its command, and turns failures into a sentence and an exit status. */
@Command(
        name = "poreline",
        description = "Well-log interpretation. With files and no command, opens the window on them.",
        footer = "%nExit status: 0 done, 1 input refused, 2 wrong usage.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class Commands implements Callable<Integer> {
    private static final int REFUSED = 1;
    private static final int WRONG_USAGE = 2;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Wells, a folder of wells or a project to open in the window.")
    private List<Path> files = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    private Commands() {}

    private static Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("demo", DemoCommand::new);
        all.put("inspect", InspectCommand::new);
        all.put("convert", ConvertCommand::new);
        all.put("interpret", InterpretCommand::new);
        all.put("batch", BatchCommand::new);
        all.put("field", FieldCommand::new);
        all.put("normalise", NormaliseCommand::new);
        all.put("field-parameters", FieldParametersCommand::new);
        all.put("borrow", BorrowCommand::new);
        all.put("methods", MethodsCommand::new);
        all.put("names", NamesCommand::new);
        all.put("path", PathCommand::new);
        all.put("fluids", FluidsCommand::new);
        all.put("fit-fluids", FitFluidsCommand::new);
        all.put("minerals", MineralsCommand::new);
        all.put("permeability", PermeabilityCommand::new);
        all.put("pressures", PressuresCommand::new);
        all.put("saturation-height", HeightCommand::new);
        all.put("pay", PayCommand::new);
        all.put("sensitivity", SensitivityCommand::new);
        all.put("reserves", ReservesCommand::new);
        all.put("models", ModelsCommand::new);
        all.put("pickett", PickettCommand::new);
        all.put("core", CoreCommand::new);
        all.put("rw", WaterCommand::new);
        all.put("b-qv", ClayLineCommand::new);
        all.put("nmr-maps", NmrMapsCommand::new);
        all.put("index-model", IndexModelCommand::new);
        all.put("core-velocity", CoreVelocityCommand::new);
        all.put("plugs", PlugsCommand::new);
        all.put("rank", RankCommand::new);
        all.put("avo", AvoCommand::new);
        return all;
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Commands root = new Commands();
        CommandLine line = new CommandLine(root);
        line.getCommandSpec().version(Version.NAME);
        // Only the command that is asked for is built, which keeps each one quick to start.
        Map<String, Supplier<Object>> all = subcommands();
        boolean isKnown = arguments.length > 0 && all.containsKey(arguments[0]);
        all.forEach((name, command) -> {
            if (!isKnown || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .registerConverter(Interval.class, converter(Commands::interval))
                .registerConverter(DepthUnit.class, converter(DepthUnit::of))
                .setParameterExceptionHandler((wrong, ignored) -> {
                    err.println(Usage.sentence(wrong));
                    err.println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
                    return WRONG_USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> root.report(failure, err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            err.println("There is not enough memory for this. Export fewer curves or depths, or give Java more with"
                    + " JAVA_TOOL_OPTIONS=-Xmx8g.");
            return REFUSED;
        }
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InvalidInputException wrong) {
                throw new TypeConversionException(wrong.getMessage());
            }
        };
    }

    static Interval interval(String text) {
        String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
        if (!text.matches(number + ":" + number)) {
            throw new InvalidInputException("\"" + text + "\" is not TOP:BASE, such as 3828:3890.5.");
        }
        int colon = text.indexOf(':');
        return new Interval(
                Double.parseDouble(text.substring(0, colon)), Double.parseDouble(text.substring(colon + 1)));
    }

    private int report(Exception thrown, PrintWriter err) {
        Throwable failure =
                thrown instanceof UncheckedIOException && thrown.getCause() != null ? thrown.getCause() : thrown;
        boolean isRefusal = failure instanceof InvalidInputException || failure instanceof IOException;
        err.println(Failures.sentence(failure)
                + (isRefusal ? ReadingOptions.hint(failure) : " Run it again with --debug for the details."));
        if (debug) {
            thrown.printStackTrace(err);
        }
        return REFUSED;
    }

    @Override
    public Integer call() {
        for (Path file : files) {
            if (!Files.exists(file)) {
                if (file.toString().matches("[\\w-]+")) {
                    throw new ParameterException(spec.commandLine(), "There is no command or file \"" + file + "\".");
                }
                throw new InvalidInputException(file + ": There is no such file.");
            }
        }
        return Main.openWindow(files, spec.commandLine().getErr());
    }
}
