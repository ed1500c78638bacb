package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.merging.Merge;
import org.poreline.well.InvalidInputException;

/** Reads the files that were grouped as one well. A file that fails leaves the well as it was. */
final class WellAssembly {
    private WellAssembly() {}

    /** The logs come first among the members. The function gives the numbers of a member's logs in its file. */
    static Optional<ProjectWell> of(
            String name,
            List<GroupedFile> members,
            Function<GroupedFile, List<Integer>> logs,
            ReadOptions options,
            BiConsumer<Path, String> failed) {
        Optional<ProjectWell> well = Optional.empty();
        for (GroupedFile member : members) {
            try {
                ProjectWell next = member.is(TableKind.LOG)
                        ? withRun(well, name, member.file(), logs.apply(member), options)
                        : withTable(
                                well.orElseThrow(
                                        () -> new InvalidInputException("No log of " + name + " could be read.")),
                                member,
                                options);
                well = Optional.of(withReason(next.withRecipe(recipe -> recipe.with(options)), member));
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                failed.accept(member.file(), FolderFile.cause(member.file(), failure));
            }
        }
        return well;
    }

    private static ProjectWell withRun(
            Optional<ProjectWell> well, String name, Path path, List<Integer> numbers, ReadOptions options)
            throws IOException {
        LogFile file = LogFiles.read(path, options);
        if (well.isPresent()) {
            return Logs.merge(
                    well.get(), Logs.toRun(path, file, numbers, well.get().depthUnit()), Merge.Winner.FIRST);
        }
        ProjectWell first = Logs.toWell(path, file, numbers);
        return first.withWell(first.well().withName(name));
    }

    private static ProjectWell withTable(ProjectWell well, GroupedFile member, ReadOptions options) throws IOException {
        TableKind kind = member.kind().orElseThrow();
        String name = well.well().name();
        String listedAs = member.listedAs().isEmpty() ? name : member.listedAs();
        Path path = member.file();
        LogFile file = ownSheet(kind.read(path, options, well.well().withName(listedAs)), listedAs);
        if (kind.equals(TableKind.SURVEY)) {
            // A survey finds its rows by the well's name, which may not be the one in the file.
            ProjectWell surveyed = Surveys.add(well.withWell(well.well().withName(listedAs)), path, file);
            return surveyed.withWell(surveyed.well().withName(name));
        }
        if (kind.equals(TableKind.TOPS)) {
            return TopsPath.addTo(Tops.merge(well, path, file, listedAs), path, listedAs, options);
        }
        ProjectWell added = kind.adder().add(well, path, file, listedAs);
        if (tableCount(added) == tableCount(well)) {
            throw new InvalidInputException("It would replace another table of " + name
                    + " that has the same file name. Rename one of the two files.");
        }
        return added;
    }

    private static int tableCount(ProjectWell well) {
        return well.well().points().size() + well.well().intervals().size();
    }

    // A workbook may have a sheet for each well.
    private static LogFile ownSheet(LogFile file, String listedAs) {
        List<Table> own = file.tables().stream()
                .filter(table -> table.name().equals(listedAs))
                .toList();
        return own.isEmpty()
                ? file
                : new LogFile(
                        file.format(), file.logs(), file.mainIndex(), file.tops(), own, file.other(), file.findings());
    }

    // The project keeps why each file was taken to be of the well.
    private static ProjectWell withReason(ProjectWell well, GroupedFile member) {
        Finding finding = new Finding(
                member.status() == GroupedFile.Status.SETTLED ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                0,
                "It was grouped with " + member.well() + ". " + member.reason());
        return well.withLastSource(source -> source.withFindings(List.of(finding)));
    }
}
