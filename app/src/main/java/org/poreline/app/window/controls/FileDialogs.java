package org.poreline.app.window.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks the user for files. The system's own dialogs cannot be driven by a test, so a test puts its own in their place. */
public class FileDialogs {
    private static FileDialogs current = new FileDialogs();

    private @Nullable File folder;

    protected FileDialogs() {}

    public static FileDialogs get() {
        return current;
    }

    public static void use(FileDialogs replacement) {
        current = replacement;
    }

    /** The files chosen; none if the user cancelled. */
    public List<Path> open(Window owner, String title, ExtensionFilter... kinds) {
        List<File> files = chooser(title, kinds).showOpenMultipleDialog(owner);
        if (files == null || files.isEmpty()) {
            return List.of();
        }
        folder = files.get(0).getParentFile();
        return files.stream().map(File::toPath).toList();
    }

    /** The file to write, with the extension of the chosen kind if none was typed. The user has agreed to replace it. */
    public Optional<Path> save(Window owner, String title, String suggestedName, ExtensionFilter... kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]+", "-"));
        File file = chooser.showSaveDialog(owner);
        if (file == null) {
            return Optional.empty();
        }
        folder = file.getParentFile();
        String name = file.getName().toLowerCase(Locale.ROOT);
        if (chooser.getExtensionFilters().stream()
                .flatMap(kind -> kind.getExtensions().stream())
                .anyMatch(pattern -> name.endsWith(pattern.substring(1)))) {
            return Optional.of(file.toPath());
        }
        ExtensionFilter kind =
                Optional.ofNullable(chooser.getSelectedExtensionFilter()).orElse(kinds[0]);
        Path completed = Path.of(file + kind.getExtensions().get(0).substring(1));
        // The dialog asked about replacing the name as typed, not this one.
        return Files.exists(completed)
                ? save(owner, title, completed.getFileName().toString(), kinds)
                : Optional.of(completed);
    }

    public Optional<Path> folder(Window owner, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private FileChooser chooser(String title, ExtensionFilter... kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().setAll(kinds);
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }
}
