package org.poreline.method;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.poreline.interpretation.Interpretation;
import org.poreline.path.internal.Trajectory;
import org.poreline.well.Blocks;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** What a method reads and writes while it runs. Not thread-safe, and not to be kept once the method returns. */
public final class Run {

    private static final class Skip extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Skip(String reason) {
            super(reason, null, false, false);
        }
    }

    private final Result result;
    private final MethodInfo method;
    private final Step step;
    private final Map<Flag, Marks> flags = new HashMap<>();

    Run(Result result, MethodInfo method, Step step) {
        this.result = result;
        this.method = method;
        this.step = step;
    }

    /**
     * Runs methods in order on a well that is already conditioned. Most callers want {@code Engine.interpret}.
     *
     * @throws InvalidInputException if no method could use one of the picks, or a parameter names a curve that cannot serve
     * @throws CancellationException if the thread is interrupted
     */
    public static Result all(List<Method> methods, Well well, Interpretation interpretation) {
        return all(methods, well, interpretation, Map.of());
    }

    /**
     * As {@link #all(List, Well, Interpretation)}, and with the same result, but a method is not run if all that it read
     * for an earlier result on that well is unchanged. Most callers want {@code Engine.reinterpret}.
     */
    public static Result all(List<Method> methods, Well well, Interpretation interpretation, Result earlier) {
        return all(methods, well, interpretation, earlier.well().equals(well) ? earlier.steps : Map.of());
    }

    private static Result all(
            List<Method> methods, Well well, Interpretation interpretation, Map<Method, Step> earlier) {
        Findings findings = new Findings(
                well, interpretation, methods.stream().map(Method::info).toList());
        findings.values.checkCurveNames();
        Map<Method, Step> steps = new HashMap<>();
        for (Method method : methods) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            MethodInfo info = method.info();
            info.parameters().forEach(parameter -> findings.parameters.put(parameter.key(), parameter));
            steps.put(method, Step.take(method, findings, earlier.get(method)));
            for (Parameter parameter : info.parameters()) {
                findings.values
                        .assumptions(parameter)
                        .forEach(sentence -> findings.note(info, Note.Kind.ASSUMED, sentence));
            }
        }
        if (steps.values().stream().anyMatch(step -> step.isRepeated() && !step.lateReadsHold())) {
            return all(methods, well, interpretation);
        }
        checkPicks(findings);
        findings.values.resolveCurves();
        return new Result(findings, null, steps);
    }

    private static void checkPicks(Findings findings) {
        for (Interval pick : findings.interpretation.picks()) {
            if (!findings.acceptedPicks.contains(pick)) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.PICK,
                        pick.toString(),
                        "The water pick " + pick + " "
                                + findings.well.depth().unit().symbol() + " has no usable samples: "
                                + findings.whyRejected.getOrDefault(
                                        pick,
                                        "it needs porosity, with resistivity or with P and S slowness and density")
                                + ". Pick clean, porous rock that holds water.");
            }
        }
    }

    void run(Method body) {
        try {
            body.run(this);
        } catch (Skip skip) {
            String reason = String.valueOf(skip.getMessage());
            note(Note.Kind.SKIPPED, method.title() + " was skipped: " + reason + ".");
            List<Output> outputs = method.outputs();
            write(all -> outputs.forEach(output -> all.whyMissing.put(output, reason)));
        }
    }

    // A change is kept in the step's trace, so it must not use this run's fields.
    private void write(Consumer<Findings> change) {
        step.write((all, owner) -> change.accept(all));
    }

    private void note(Note.Kind kind, String sentence) {
        MethodInfo author = method;
        write(all -> all.note(author, kind, sentence));
    }

    /** The result so far: the curves, settings and details of the methods before this one. */
    public Result result() {
        return result;
    }

    public Well well() {
        return result.well();
    }

    public DepthAxis depth() {
        return well().depth();
    }

    public int size() {
        return depth().size();
    }

    public List<Segment> segments() {
        return result.segments();
    }

    public List<Interval> picks() {
        return result.picks();
    }

    /** The indices of the samples in any water pick, ascending. */
    public int[] pickedSamples() {
        BitSet picked = new BitSet();
        picks().forEach(pick -> picked.set(depth().from(pick.top()), depth().to(pick.base())));
        return picked.stream().toArray();
    }

    /** Says that a pick holds samples this method can calibrate on. A pick that no method accepts is refused. */
    public void acceptPick(Interval pick) {
        write(all -> all.acceptedPicks.add(pick));
    }

    /** Gives the reason to show, such as "it is all shale", if no other method accepts the pick. */
    public void rejectPick(Interval pick, String reason) {
        write(all -> all.whyRejected.putIfAbsent(pick, reason));
    }

    /** A family, earlier output or numeric parameter down the whole well, if it has any value. */
    public Optional<Series> find(Quantity quantity) {
        return result.find(quantity);
    }

    /** As {@link #find}, with NaN everywhere in place of nothing. */
    public Series series(Quantity quantity) {
        return result.series(quantity);
    }

    /** As {@link #find}, but skips the method, with the root cause, if there is nothing. */
    public Series need(Quantity quantity) {
        return find(quantity).orElseThrow(() -> skip(whyMissing(quantity)));
    }

    private String whyMissing(Quantity quantity) {
        if (quantity instanceof Family family) {
            String label = family.label();
            boolean isSymbol = label.charAt(1) == ' ';
            return "the well has no " + (isSymbol ? label : label.toLowerCase(Locale.ROOT)) + " log ("
                    + family.mnemonics().get(0) + ")";
        }
        if (quantity instanceof Output output) {
            return result.ask(output, all -> all.whyMissing.getOrDefault(output, output.mnemonic() + " has no values"));
        }
        return quantity.label() + " (" + quantity + ") is not set";
    }

    /** Throw this to end the method. The reason is a clause, such as "there is no water pick yet". */
    public RuntimeException skip(String reason) {
        return new Skip(reason);
    }

    /** A choice or text parameter's value in a segment; blank if it has none. */
    public String text(Parameter parameter, Segment segment) {
        return result.setting(parameter, segment).value();
    }

    /** The value in a segment of a parameter that cannot be a curve; NaN if it has none. */
    public double number(Parameter parameter, Segment segment) {
        return series(parameter).at(segment.from());
    }

    /** Whether the user set the parameter, for the segment's zone or for the well. */
    public boolean isSet(Parameter parameter, Segment segment) {
        return result.setting(parameter, segment).isUsers();
    }

    /**
     * Gives one of this method's parameters a calibrated or inferred value, unless the user set one, and tells the
     * user. The reason is a phrase, such as "from the water pick".
     */
    public void assume(Parameter parameter, Segment segment, double value, String reason) {
        assume(parameter, segment, Series.constant(value, size()), reason);
    }

    /** As {@link #assume(Parameter, Segment, double, String)}, for values by depth. The series spans the whole well. */
    public void assume(Parameter parameter, Segment segment, Series values, String reason) {
        double first = values.isConstant()
                ? values.at(0)
                : segment.indices()
                        .mapToDouble(values::at)
                        .filter(value -> !Double.isNaN(value))
                        .findFirst()
                        .orElse(Double.NaN);
        boolean isOneValue = values.isConstant()
                || (!Double.isNaN(first)
                        && segment.indices().allMatch(i -> values.at(i) == first || Double.isNaN(values.at(i))));
        String text = isOneValue ? Statistics.text(first, 4) : Setting.VARIES;
        write(all -> all.values.assume(parameter, segment, text, () -> values, reason));
    }

    /** As {@link #assume(Parameter, Segment, double, String)}, for a choice, text, or a number with all its digits. */
    public void assume(Parameter parameter, Segment segment, String value, String reason) {
        Series values = Series.constant(
                parameter.isNumeric() && Parameter.DECIMAL.matcher(value).matches()
                        ? Double.parseDouble(value)
                        : Double.NaN,
                size());
        write(all -> all.values.assume(parameter, segment, value, () -> values, reason));
    }

    /** As {@link #assume(Parameter, Segment, Series, String)}, for a curve that may be computed only when it is read. */
    public void assume(Parameter parameter, Segment segment, Curve values, String reason) {
        int number = step.defer(values::values);
        step.write((all, owner) ->
                all.values.assume(parameter, segment, Setting.VARIES, () -> owner.values(number), reason));
    }

    /** As {@link #assume(Parameter, Segment, double, String)}, for a value that comes from the water picks. */
    public void calibrate(Parameter parameter, Segment segment, double value, String reason) {
        calibrate(parameter, segment, Series.constant(value, size()), reason);
    }

    /** As {@link #assume(Parameter, Segment, Series, String)}, for values that come from the water picks. */
    public void calibrate(Parameter parameter, Segment segment, Series values, String reason) {
        assume(parameter, segment, values, reason);
        write(all -> all.values.markCalibrated(parameter, segment));
    }

    /** As {@link #assume(Parameter, Segment, Curve, String)}, for a curve that comes from the water picks. */
    public void calibrate(Parameter parameter, Segment segment, Curve values, String reason) {
        assume(parameter, segment, values, reason);
        write(all -> all.values.markCalibrated(parameter, segment));
    }

    /** A new output, all absent, for the method to fill before it returns. */
    public double[] output(Output output) {
        double[] values = new double[size()];
        Blocks.forEach(0, values.length, (from, to) -> Arrays.fill(values, from, to, Double.NaN));
        put(output, Series.wrap(values));
        return values;
    }

    public void put(Output output, Series values) {
        publish(output, owner -> values);
    }

    /** An output that is computed only if someone reads it. The function must not use this run. */
    public void derive(Output output, IntToDoubleFunction valueAt) {
        int size = size();
        defer(output, () -> Series.compute(size, valueAt));
    }

    /** As {@link #derive}, for a curve that is computed as a whole. */
    public void defer(Output output, Supplier<Series> values) {
        int number = step.defer(values);
        publish(output, owner -> owner.values(number));
    }

    private void publish(Output output, Function<Step, Series> values) {
        if (!method.outputs().contains(output)) {
            throw new IllegalArgumentException(method.key() + " does not declare " + output.mnemonic());
        }
        String unit = Trajectory.LENGTHS.contains(output) ? depth().unit().symbol() : output.unit();
        step.write((all, owner) -> {
            all.outputs.put(output.mnemonic(), output);
            all.curves.put(
                    output.mnemonic(), Curve.lazy(output.mnemonic(), unit, output.label(), () -> values.apply(owner)));
        });
    }

    /**
     * Part of a method's work, which is not done again while all that it reads is unchanged, even if the method must
     * run. The source must use nothing but the result that it is given, and its value must be immutable and not keep
     * that result. A method remembers one value of each type.
     */
    public <T> T remember(Class<T> type, Function<Result, T> source) {
        return type.cast(step.remember(type, source));
    }

    /** Records an output's equation, and what goes into it, for the whole well. */
    public void explain(Output output, String equation, Quantity... terms) {
        explain(output, new Segment(Optional.empty(), 0, size()), equation, terms);
    }

    /** Records an output's equation in one segment. The last one recorded for a depth holds. */
    public void explain(Output output, Segment segment, String equation, Quantity... terms) {
        Findings.Derivation derivation = new Findings.Derivation(method, segment, equation, List.of(terms));
        write(all -> all.add(output, derivation));
    }

    /** The samples that carry a flag, for the method to set. */
    public Marks flag(Flag flag) {
        return flags.computeIfAbsent(flag, this::ownMarks);
    }

    // A copy of any that an earlier method set, whose own must stay as it left them.
    private Marks ownMarks(Flag flag) {
        Marks marks = new Marks(
                size(),
                result.ask(
                        flag,
                        all -> all.flags.containsKey(flag) ? all.flags.get(flag).toBitSet() : new BitSet()));
        write(all -> all.flags.put(flag, marks));
        return marks;
    }

    public void warn(String sentence) {
        note(Note.Kind.WARNING, sentence);
    }

    /** Tells the user of an assumption that is not a parameter's value. */
    public void assumed(String sentence) {
        note(Note.Kind.ASSUMED, sentence);
    }

    /**
     * Adds an immutable finding that is not a curve, such as a calibration, for {@link Result#detail}. Later results may
     * share it, so it must not keep this run or its result.
     */
    public void attach(Object detail) {
        write(all -> all.details.add(detail));
    }
}
