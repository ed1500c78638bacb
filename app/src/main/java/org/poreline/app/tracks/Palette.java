package org.poreline.app.tracks;

import java.awt.Color;
import org.poreline.app.layout.Colour;

/** The colours of plots, on paper and in the dark theme. */
public enum Palette {
    LIGHT,
    DARK;

    public static Palette of(boolean isDark) {
        return isDark ? DARK : LIGHT;
    }

    public Color water() {
        return pick(0x1F77D0, 0x58A6FF);
    }

    public Color oil() {
        return pick(0x1E8E3E, 0x46C266);
    }

    public Color gas() {
        return pick(0xDD3327, 0xFF6B5E);
    }

    public Color sand() {
        return pick(0xE8B917, 0xE3BC3C);
    }

    public Color shale() {
        return pick(0x737B84, 0x8B949E);
    }

    public Color paper() {
        return pick(0xFFFFFF, 0x0D1117);
    }

    public Color ink() {
        return pick(0x24292F, 0xD5DCE4);
    }

    /** For text that matters less. */
    public Color quiet() {
        return pick(0x57606A, 0x98A1AB);
    }

    public Color selected() {
        return pick(0xD81BC4, 0xF06BE2);
    }

    /** A layout's colour. One given in hex is lightened where it would vanish in the dark. */
    public Color colour(Colour colour) {
        return switch (colour.text()) {
            case "ink" -> ink();
            case "water" -> water();
            case "oil" -> oil();
            case "gas" -> gas();
            case "sand" -> sand();
            case "shale" -> shale();
            case "orange", "fluid" -> pick(0xE0760B, 0xF5A04A);
            case "purple" -> pick(0x7B4BC4, 0xB893F5);
            case "brown" -> pick(0x8C5A32, 0xCB9B73);
            case "teal" -> pick(0x0B8A94, 0x3CC8D2);
            default -> legible(Color.decode(colour.text()));
        };
    }

    /** The opaque colour of a wash over the paper: none at strength 0, the colour itself at 1. */
    public Color tint(Color colour, double strength) {
        return mix(paper(), colour, strength);
    }

    private Color legible(Color colour) {
        double lightness = (0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue()) / 255;
        return this == DARK && lightness < 0.3 ? mix(colour, Color.WHITE, 0.5) : colour;
    }

    private static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    private Color pick(int light, int dark) {
        return new Color(this == DARK ? dark : light);
    }
}
