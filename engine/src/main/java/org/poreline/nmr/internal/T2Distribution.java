package org.poreline.nmr.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The porosity in each bin of T2, down the well. A detail of every result that has NMR bins.
 *
 * @param name that of its array log
 * @param edges in ms, one more than the bins
 * @param scale turns the bins' values into v/v
 */
public record T2Distribution(String name, List<Series> bins, Series edges, double scale) {
    private static final double FULL_PERCENTILE = 99;

    /** The porosity that relaxes faster than a cutoff. */
    double below(double cutoff, int i) {
        double sum = 0;
        for (int k = 0; k < bins.size(); k++) {
            sum += bins.get(k).at(i) * T2Bins.shareBelow(cutoff, edges.at(k), edges.at(k + 1));
        }
        return sum * scale;
    }

    double total(int i) {
        return below(Double.POSITIVE_INFINITY, i);
    }

    /** exp(Σ φ ln T2 / Σ φ), with each bin at its middle in log time. Noise below zero counts as zero. */
    double logMean(int i) {
        double sum = 0;
        double weighted = 0;
        for (int k = 0; k < bins.size(); k++) {
            double porosity = Math.max(0, bins.get(k).at(i));
            sum += porosity;
            weighted += porosity * Math.log(edges.at(k) * edges.at(k + 1)) / 2;
        }
        return Math.exp(weighted / sum);
    }

    /** A bin's porosity for each decade of T2, by which bins of unequal width can be compared. */
    public double perDecade(int bin, int i) {
        return bins.get(bin).at(i) * scale / decades(bin);
    }

    /** The porosity per decade that few samples of the fullest bin exceed. */
    public double fullScale() {
        return IntStream.range(0, bins.size())
                .mapToDouble(k -> Statistics.typical(bins.get(k), FULL_PERCENTILE) * scale / decades(k))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private double decades(int bin) {
        return Math.log10(edges.at(bin + 1) / edges.at(bin));
    }
}
