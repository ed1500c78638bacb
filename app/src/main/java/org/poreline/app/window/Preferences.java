package org.poreline.app.window;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.poreline.logs.AtomicFiles;

/** The window's size, layout and theme, remembered between runs. Losing them costs nothing, so no failure stops work. */
final class Preferences {
    private final Path file;
    private final Properties values = new Properties();

    Preferences(Path folder) {
        file = folder.resolve("window.properties");
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                values.load(reader);
            } catch (IOException | IllegalArgumentException problem) {
                values.clear();
                ErrorLog.write(problem);
            }
        }
        values.putIfAbsent("version", "1");
    }

    double number(String key, double fallback) {
        String text = values.getProperty(key, "");
        return text.matches("-?\\d{1,9}(\\.\\d+)?") ? Double.parseDouble(text) : fallback;
    }

    String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    boolean flag(String key, boolean fallback) {
        return Boolean.parseBoolean(values.getProperty(key, String.valueOf(fallback)));
    }

    void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    void save() {
        try {
            Files.createDirectories(file.resolveSibling(""));
            AtomicFiles.write(
                    file, out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), "Poreline window"));
        } catch (IOException problem) {
            ErrorLog.write(problem);
        }
    }
}
