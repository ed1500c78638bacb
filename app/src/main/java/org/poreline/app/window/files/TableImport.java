package org.poreline.app.window.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.poreline.app.importing.TableKind;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFileException;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/** Reads one file as one kind of table, and asks the user whatever it takes, so that no table is a dead end. */
final class TableImport {
    /** What to do with a file that was read. */
    interface Done {
        /** The choices are what the user said of how to read it. */
        void accept(TableKind kind, LogFile file, ReadOptions choices, String listedAs);
    }

    /** What can end a refusal. */
    private enum Question {
        NONE,
        DECIMAL_MARK,
        COLUMNS,
        WELL
    }

    /** A file, if it could be read, and why it cannot be used as it is; blank if it can. */
    private record Attempt(Optional<LogFile> file, Question question, String refusal) {}

    private final Jobs jobs;
    private final Path path;
    private final Done done;
    private final Runnable skip;
    private final Optional<ProjectWell> well;

    /** @param skip runs if the file is refused */
    TableImport(Jobs jobs, Path path, Done done, Runnable skip) {
        this.jobs = jobs;
        this.path = path;
        this.done = done;
        this.skip = skip;
        well = jobs.workbench().well();
    }

    void start(TableKind kind) {
        read(kind, ReadOptions.DEFAULT, Optional.empty());
    }

    /** Starts with the preview, for a table whose columns Poreline would take for what they are not. */
    void startByNaming(TableKind kind) {
        nameColumns(kind, ReadOptions.DEFAULT, "");
    }

    /** @param dialog replies to the dialog of names, if that is open */
    private void read(TableKind kind, ReadOptions choices, Optional<Consumer<String>> dialog) {
        jobs.run(
                "Reading " + path.getFileName(),
                options ->
                        attempt(kind, choices.withProgress(options.progress()).withCancellation(options.cancelled())),
                attempt -> follow(attempt, kind, choices, dialog),
                reason -> dialog.orElse(this::refuse).accept(reason));
    }

    private Attempt attempt(TableKind kind, ReadOptions options) {
        Optional<LogFile> file = Optional.empty();
        try {
            if (well.isEmpty() || kind.equals(TableKind.LOG)) {
                return new Attempt(Optional.of(kind.reader().read(path, options)), Question.NONE, "");
            }
            file = Optional.of(kind.read(path, options, well.get().well()));
            // Adding it for a trial shows what must be asked before it is added for good.
            kind.adder().add(well.get(), path, file.get(), ownName());
            return new Attempt(file, Question.NONE, "");
        } catch (LogFileException refusal) {
            Question question = switch (refusal.remedy()) {
                case NONE -> Question.NONE;
                case DECIMAL_MARK -> Question.DECIMAL_MARK;
                case COLUMN_NAMES -> Question.COLUMNS;
            };
            return new Attempt(file, question, String.valueOf(refusal.getMessage()));
        } catch (InvalidInputException refusal) {
            Question question = switch (refusal.kind()) {
                case COLUMNS -> Question.COLUMNS;
                case WELL -> Question.WELL;
                default -> Question.NONE;
            };
            return new Attempt(file, question, String.valueOf(refusal.getMessage()));
        }
    }

    private String ownName() {
        return well.map(open -> open.well().name()).orElse("");
    }

    private void follow(Attempt attempt, TableKind kind, ReadOptions choices, Optional<Consumer<String>> dialog) {
        boolean isRefused = !attempt.refusal.isEmpty();
        if (dialog.isPresent()) {
            boolean staysOpen =
                    isRefused && (attempt.question == Question.COLUMNS || attempt.question == Question.NONE);
            dialog.get().accept(staysOpen ? attempt.refusal : "");
            if (staysOpen) {
                return;
            }
        }
        switch (attempt.question) {
            case NONE -> {
                if (isRefused) {
                    refuse(attempt.refusal);
                } else {
                    done.accept(kind, attempt.file.orElseThrow(), choices, ownName());
                }
            }
            case DECIMAL_MARK ->
                ImportQuestions.howToRead(
                        jobs.owner(), attempt.refusal, chosen -> read(kind, chosen.apply(choices), Optional.empty()));
            case COLUMNS -> nameColumns(kind, choices, attempt.refusal);
            case WELL ->
                ImportQuestions.whichWell(
                        jobs.owner(),
                        TableKind.wells(attempt.file.orElseThrow()),
                        ownName(),
                        listedAs -> done.accept(kind, attempt.file.orElseThrow(), choices, listedAs));
        }
    }

    private void nameColumns(TableKind kind, ReadOptions choices, String why) {
        jobs.run(
                "Reading " + path.getFileName(),
                options -> LogFiles.preview(path, choices.withColumnNames(Map.of())),
                preview -> ColumnsDialog.ask(
                        jobs.owner(),
                        path,
                        preview,
                        well.isPresent() ? TableKind.all() : List.of(TableKind.LOG),
                        kind,
                        kind.equals(TableKind.LOG) && well.isPresent() && !why.isEmpty()
                                ? "The headings of " + path.getFileName() + " do not show what it holds."
                                : why,
                        (chosen, names, reply) -> read(chosen, choices.withColumnNames(names), Optional.of(reply))),
                reason -> refuse(why.isEmpty() ? reason : why));
    }

    private void refuse(String reason) {
        jobs.workbench().refuse(reason);
        skip.run();
    }
}
