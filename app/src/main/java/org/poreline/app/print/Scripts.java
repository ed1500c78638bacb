package org.poreline.app.print;

import java.awt.Font;
import java.awt.font.TextAttribute;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.util.Map;
import org.poreline.app.tracks.Fonts;

/** Text in any script, or in several. */
public final class Scripts {
    private Scripts() {}

    /** Whether most of its letters are of a script that runs from right to left. */
    public static boolean isRightToLeft(String text) {
        return text.codePoints()
                        .map(point -> switch (Character.getDirectionality(point)) {
                            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
                            case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 1;
                            default -> 0;
                        })
                        .sum()
                > 0;
    }

    /** Text that is not empty, in a font, with an installed font for each run of letters that it lacks. */
    public static AttributedCharacterIterator styled(String text, Font font, boolean isRightToLeft) {
        AttributedString styled = new AttributedString(
                text, Map.of(TextAttribute.FONT, font, TextAttribute.RUN_DIRECTION, isRightToLeft));
        for (int from = 0, to; from < text.length(); from = to) {
            int first = text.codePointAt(from);
            to = from + Character.charCount(first);
            if (!font.canDisplay(first)) {
                while (to < text.length() && continues(text.codePointAt(to), first)) {
                    to += Character.charCount(text.codePointAt(to));
                }
                styled.addAttribute(TextAttribute.FONT, Fonts.forText(font, text.substring(from, to)), from, to);
            }
        }
        return styled.getIterator();
    }

    // Letters are shaped with their neighbours and their marks, so those share a font.
    private static boolean continues(int point, int first) {
        Character.UnicodeScript script = Character.UnicodeScript.of(point);
        return script == Character.UnicodeScript.INHERITED
                || (script != Character.UnicodeScript.COMMON && script == Character.UnicodeScript.of(first));
    }
}
