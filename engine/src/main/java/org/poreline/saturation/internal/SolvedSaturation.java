package org.poreline.saturation.internal;

import java.util.Arrays;
import java.util.List;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;

/** One model's saturation in one rock, with the reason wherever it is absent or limited. */
public final class SolvedSaturation {
    // Below this, the porosity logs' own error exceeds the porosity.
    static final double LEAST_POROSITY = 0.001;

    /** Why a saturation is absent or limited. */
    enum Fault {
        NO_RESISTIVITY("no resistivity"),
        BAD_RESISTIVITY("resistivity is not positive"),
        UNKNOWN_POROSITY("porosity is absent"),
        ALL_SHALE("limited to 1: pure shale"),
        NO_POROSITY("limited to 1: zero porosity"),
        NO_WATER("no Rw"),
        NO_ROOT("no saturation fits the model, or a shale term is absent"),
        ABOVE_ONE("limited to 1");

        private final String reason;

        Fault(String reason) {
            this.reason = reason;
        }

        Flag on(Output output) {
            return new Flag(output.mnemonic(), reason);
        }
    }

    private final SaturationModel model;
    private final SaturationInputs rock;
    private final boolean isTotal;

    public SolvedSaturation(SaturationModel model, SaturationInputs rock) {
        this.model = model;
        this.rock = rock;
        this.isTotal = model.description().solvesFor().equals(Output.SWT);
    }

    boolean isTotal() {
        return isTotal;
    }

    /** The porosity that the model works on. */
    public double porosity(int i) {
        return isTotal ? rock.phit(i) : rock.phie(i);
    }

    /** The model's own saturation, not limited: infinite in rock with no room for hydrocarbon, NaN where there is none. */
    public double unlimited(int i) {
        if (!(rock.rt(i) > 0)) {
            return Double.NaN;
        }
        if (porosity(i) < LEAST_POROSITY || rock.isCertainShale(i)) {
            return Double.isNaN(rock.rw(i)) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return model.saturation(rock, i);
    }

    /** The saturation of total porosity, at most 1. */
    double total(int i) {
        double own = Math.min(1, unlimited(i));
        return isTotal ? own : toTotal(own, rock.boundWater(i));
    }

    /** Fills a segment with the model's own saturation, at most 1, and flags the output where that is not plain. */
    void fill(Run run, Segment segment, Output output, double[] values) {
        Marks[] flagged = Arrays.stream(Fault.values())
                .map(fault -> run.flag(fault.on(output)))
                .toArray(Marks[]::new);
        Marks limited = run.flag(Fault.ABOVE_ONE.on(output));
        Marks allShale = run.flag(Fault.ALL_SHALE.on(output));
        Marks closed = run.flag(Fault.NO_POROSITY.on(output));
        List<Fault> faults = List.of(Fault.values());
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                double saturation = unlimited(i);
                if (saturation <= 1) {
                    values[i] = saturation;
                } else if (saturation > 1) {
                    values[i] = 1;
                    (rock.isCertainShale(i) ? allShale : porosity(i) < LEAST_POROSITY ? closed : limited).set(i);
                } else {
                    values[i] = Double.NaN;
                    flagged[faults.indexOf(whyAbsent(i))].set(i);
                }
            }
        });
    }

    private Fault whyAbsent(int i) {
        if (!(rock.rt(i) > 0)) {
            return Double.isNaN(rock.rt(i)) ? Fault.NO_RESISTIVITY : Fault.BAD_RESISTIVITY;
        }
        if (Double.isNaN(porosity(i))) {
            return Fault.UNKNOWN_POROSITY;
        }
        return Double.isNaN(rock.rw(i)) ? Fault.NO_WATER : Fault.NO_ROOT;
    }

    /** Swt = Swb + (1 − Swb) Swe. */
    static double toTotal(double effective, double boundWater) {
        return boundWater + (1 - boundWater) * effective;
    }

    /** Swe = (Swt − Swb) / (1 − Swb). Negative where the model leaves less water than the shale holds. */
    static double toEffective(double total, double boundWater) {
        return (total - boundWater) / (1 - boundWater);
    }
}
