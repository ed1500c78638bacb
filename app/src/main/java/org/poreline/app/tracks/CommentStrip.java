package org.poreline.app.tracks;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.datasets.internal.Comment;
import org.poreline.datasets.internal.Comments;
import org.poreline.datasets.internal.DataKind;
import org.poreline.well.Well;

/** The comments that are in view, each as a bar or an arrow at its depths, with its text wrapped beside it. */
public final class CommentStrip {
    private static final double LINE = 11;
    private static final double GAP = 4;
    private static final double TEXT_INSET = 17;
    private static final double REACH = 4;

    private record Placed(Comment comment, double top, double base, double textTop, List<String> lines) {
        double textBase() {
            return textTop + LINE * lines.size();
        }

        Placed at(double newTextTop) {
            return new Placed(comment, top, base, newTextTop, lines);
        }
    }

    private final double left;
    private final double width;
    private final List<Placed> placed = new ArrayList<>();

    CommentStrip(Well well, Viewport view, double left, double width) {
        this.left = left;
        this.width = width;
        for (Comment comment : Comments.of(well)) {
            double top = Math.max(view.top(), view.yOfMeasured(comment.top()));
            double base = Math.min(view.bottom(), view.yOfMeasured(comment.base()));
            if (base >= top
                    && comment.base() >= well.depth().top()
                    && comment.top() <= well.depth().base()) {
                double textTop = comment.isAtOneDepth() ? top - LINE / 2 : top;
                placed.add(new Placed(comment, top, base, textTop, wrapped(comment.text(), width - TEXT_INSET - 3)));
            }
        }
        shortenToFit(view.height());
        spread(view);
    }

    /** Whether a place across a sheet is in the strip of comments. */
    public static boolean isAt(Sheet sheet, double x) {
        return stripAt(sheet, x).isPresent();
    }

    /** The comment whose text, or else whose bar, is at a point of a sheet. */
    public static Optional<Comment> at(Sheet sheet, Viewport view, double x, double y) {
        return stripAt(sheet, x).flatMap(strip -> {
            List<Placed> all = new CommentStrip(strip.well(), view, strip.left(), strip.width()).placed;
            return Stream.concat(
                            all.stream().filter(one -> y >= one.textTop && y <= one.textBase()),
                            all.stream().filter(one -> y >= one.top - REACH && y <= one.base + REACH))
                    .map(Placed::comment)
                    .findFirst();
        });
    }

    private static Optional<DataStrip> stripAt(Sheet sheet, double x) {
        return sheet.columnAt(x).filter(column -> column.is(Track.Kind.DATA)).stream()
                .flatMap(column -> DataStrip.of(sheet.result().well(), column).stream())
                .filter(strip ->
                        strip.kind() == DataKind.COMMENTS && x >= strip.left() && x < strip.left() + strip.width())
                .findFirst();
    }

    static List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        for (String paragraph : text.lines().toList()) {
            breaks.setText(paragraph);
            for (int start = 0, end; start < paragraph.length(); start = end) {
                // A word that is wider than the strip is broken after its last letter that fits.
                int fits = paragraph.offsetByCodePoints(start, 1);
                while (fits < paragraph.length()
                        && Pen.width(
                                        paragraph
                                                .substring(start, paragraph.offsetByCodePoints(fits, 1))
                                                .stripTrailing(),
                                        Pen.SMALL)
                                <= room) {
                    fits = paragraph.offsetByCodePoints(fits, 1);
                }
                int atWord = breaks.isBoundary(fits) ? fits : breaks.preceding(fits);
                end = atWord > start ? atWord : fits;
                lines.add(paragraph.substring(start, end).strip());
            }
        }
        return lines;
    }

    // The longest texts lose lines until all fit. Zoomed far out, some keep only their bar.
    private void shortenToFit(double height) {
        int most = placed.stream().mapToInt(one -> one.lines.size()).max().orElse(1);
        while (most > 1 && heightWith(most) > height) {
            most--;
        }
        boolean isCrowded = heightWith(most) > height;
        double free = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < placed.size(); k++) {
            Placed one = placed.get(k);
            List<String> lines = new ArrayList<>(one.lines.subList(0, Math.min(most, one.lines.size())));
            if (isCrowded && one.textTop < free) {
                lines.clear();
            } else {
                free = one.textTop + LINE + GAP;
                if (one.lines.size() > most) {
                    lines.set(most - 1, Pen.fitted(lines.get(most - 1) + "…", Pen.SMALL, width - TEXT_INSET - 3));
                }
            }
            placed.set(k, new Placed(one.comment, one.top, one.base, one.textTop, lines));
        }
    }

    private double heightWith(int mostLines) {
        return placed.stream()
                .mapToDouble(one -> LINE * Math.min(mostLines, one.lines.size()) + GAP)
                .sum();
    }

    // Texts are pushed down until none overlaps, and then up until the last is within the view or the page.
    private void spread(Viewport view) {
        double edge = view.top() + 1;
        for (int k = 0; k < placed.size(); k++) {
            if (!placed.get(k).lines.isEmpty()) {
                placed.set(k, placed.get(k).at(Math.max(edge, placed.get(k).textTop)));
                edge = placed.get(k).textBase() + GAP;
            }
        }
        edge = view.bottom() - 1;
        for (int k = placed.size() - 1; k >= 0; k--) {
            Placed one = placed.get(k);
            if (!one.lines.isEmpty()) {
                placed.set(k, one.at(Math.min(one.textTop, edge - LINE * one.lines.size())));
                edge = placed.get(k).textTop - GAP;
            }
        }
    }

    void paint(Pen pen) {
        Color ink = pen.palette.ink();
        for (Placed one : placed) {
            if (one.comment.isAtOneDepth()) {
                Path2D arrow = new Path2D.Double();
                arrow.moveTo(left + 1, one.top);
                arrow.lineTo(left + 8, one.top - 3.5);
                arrow.lineTo(left + 8, one.top + 3.5);
                pen.fill(arrow, ink);
            } else {
                pen.box(left + 9, one.top, 2, Math.max(1, one.base - one.top), ink);
                pen.rule(left + 4, one.top, 7, ink);
                pen.rule(left + 4, one.base, 7, ink);
            }
            double first = one.textTop + LINE / 2;
            if (!one.lines.isEmpty()) {
                Line2D leader = new Line2D.Double(
                        left + 8, Math.max(one.top, Math.min(one.base, first)), left + TEXT_INSET - 2, first);
                pen.stroke(leader, pen.palette.quiet(), Trace.Style.SOLID, 0.7);
                pen.box(
                        left + TEXT_INSET - 1,
                        one.textTop,
                        width - TEXT_INSET,
                        one.textBase() - one.textTop,
                        pen.palette.paper());
            }
            for (int line = 0; line < one.lines.size(); line++) {
                pen.text(one.lines.get(line), Pen.SMALL, ink, left + TEXT_INSET, first + line * LINE, 0);
            }
        }
    }
}
