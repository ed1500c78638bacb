package org.poreline.app.window.forms;

import java.util.Optional;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.field.internal.FieldParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Parameter;
import org.poreline.method.Setting;

/**
 * How a well's value of a parameter stands to the other wells: it is the field's, overrides the field's, or is borrowed.
 *
 * @param word for the narrow column beside the value
 * @param icon for a cell of the grid, which has no room for the word
 * @param isFieldsOwn whether the well only follows the field, so that there is nothing of its own to remove
 */
record SharedValue(String word, Ikon icon, String sentence, boolean isFieldsOwn) {
    /** Empty for a value that concerns this well alone. */
    static Optional<SharedValue> of(
            FieldParameters field, Interpretation well, Optional<String> zone, Parameter parameter, Setting setting) {
        String key = parameter.key();
        Optional<FieldParameters.Entry> entry =
                zone.flatMap(name -> field.get(name, key)).or(() -> field.get(FieldParameters.ALL_ZONES, key));
        if (entry.isEmpty()) {
            return BorrowedCalibration.lenderOf(well, key)
                    .filter(any -> setting.origin() == Setting.Origin.WELL)
                    .map(lender ->
                            new SharedValue("borrowed", Feather.LINK, "It is borrowed from " + lender + ".", false));
        }
        String value = entry.get().value();
        if (setting.isUsers() && setting.value().equals(value)) {
            Setting.Origin fields = entry.get().zone().isEmpty() ? Setting.Origin.WELL : Setting.Origin.ZONE;
            return Optional.of(new SharedValue(
                    "field",
                    Feather.GLOBE,
                    "This is the field-wide value. Type another to override it in this well.",
                    setting.origin() == fields));
        }
        return Optional.of(new SharedValue(
                "override", Feather.FLAG, "The field-wide value is " + value + ", and this well overrides it.", false));
    }
}
