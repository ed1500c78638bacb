package org.poreline.app.window;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;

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

    boolean flag(String key, boolean fallback) {
        return Boolean.parseBoolean(values.getProperty(key, String.valueOf(fallback)));
    }

    void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    void save() {
        try {
            Path folder = Files.createDirectories(file.resolveSibling(""));
            Path draft = Files.createTempFile(folder, "window", ".tmp");
            try (Writer writer = Files.newBufferedWriter(draft)) {
                values.store(writer, "Poreline window");
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException problem) {
            ErrorLog.write(problem);
        }
    }
}
