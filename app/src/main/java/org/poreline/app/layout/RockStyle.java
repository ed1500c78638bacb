package org.poreline.app.layout;

import org.poreline.minerals.internal.RockType;

/** How a rock is drawn. The shipped templates give its mineral the same label and look, so the legend lists them once. */
public record RockStyle(String label, Colour colour, Fill.Pattern pattern) {
    public static RockStyle of(RockType rock) {
        return switch (rock) {
            case UNDETERMINED -> new RockStyle("Undetermined", new Colour("#8c949c"), Fill.Pattern.PLAIN);
            case SANDSTONE -> new RockStyle("Sandstone, quartz", new Colour("sand"), Fill.Pattern.DOTS);
            case SHALE -> new RockStyle("Shale, clay", new Colour("shale"), Fill.Pattern.DASHES);
            case LIMESTONE -> new RockStyle("Limestone, calcite", new Colour("#38b6f0"), Fill.Pattern.BRICKS);
            case DOLOMITE -> new RockStyle("Dolomite", new Colour("#9a6be0"), Fill.Pattern.RHOMBS);
            case ANHYDRITE -> new RockStyle("Anhydrite", new Colour("#f277b8"), Fill.Pattern.HATCHES);
            case SALT -> new RockStyle("Salt", new Colour("#5fd6a4"), Fill.Pattern.CROSSES);
            case COAL -> new RockStyle("Coal", new Colour("ink"), Fill.Pattern.LINES);
        };
    }
}
