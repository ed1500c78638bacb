package org.poreline.app.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.poreline.elastic.SavedCalibration;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Result;

/** A calibration on disk: a parameter file that holds nothing else. */
public final class CalibrationFile {
    private CalibrationFile() {}

    /** Saves the result's calibration, or refuses if it has none. */
    public static void write(Result result, Path file) throws IOException {
        Interpretation only = Interpretation.DEFAULTS.withSettings(SavedCalibration.of(result));
        ParameterFile.write(ParameterFile.text(only, result.well().name(), Optional.empty()), file);
    }

    /** The change that puts the file's calibration, and nothing else of it, in place of an interpretation's. */
    public static UnaryOperator<Interpretation> read(Path file) throws IOException {
        Settings saved = ParameterFile.read(file).interpretation().settings();
        return old -> old.withSettings(SavedCalibration.load(old.settings(), saved));
    }
}
