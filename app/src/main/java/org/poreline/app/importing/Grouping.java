package org.poreline.app.importing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.importing.GroupedFile.Status;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/** Which files of a folder make which well. Immutable: each correction gives another grouping. */
public final class Grouping {
    private static final String BY_USER = "You chose this.";

    private final Path folder;
    private final Map<Path, FolderFile> files;
    private final List<GroupedFile> members;
    private final ReadOptions options;

    private Grouping(Path folder, Map<Path, FolderFile> files, List<GroupedFile> members, ReadOptions options) {
        this.folder = folder;
        this.files = files;
        this.members = List.copyOf(members);
        this.options = options;
    }

    /**
     * Reads each file to see what it holds, and proposes its well. A file that cannot be read is a member that says why.
     *
     * @param folder that to which the names of the files are relative
     * @param reading its progress is the share of the files that have been read
     */
    public static Grouping of(Path folder, List<Path> paths, ReadOptions reading) {
        ReadOptions each = reading.withProgress(done -> {});
        AtomicInteger count = new AtomicInteger();
        Map<Path, FolderFile> files = new LinkedHashMap<>();
        paths.parallelStream()
                .map(path -> {
                    FolderFile file = FolderFile.read(path, each);
                    reading.progress().accept((double) count.incrementAndGet() / paths.size());
                    return file;
                })
                .toList()
                .forEach(file -> files.put(file.path(), file));
        LoggedWells wells = new LoggedWells();
        List<GroupedFile> members = new ArrayList<>(wells.addLogs(
                files.values().stream().filter(file -> file.is(TableKind.LOG)).toList()));
        files.values().stream()
                .filter(file -> !file.is(TableKind.LOG))
                .forEach(file -> members.addAll(place(file, wells)));
        return new Grouping(folder, files, members, each.withCancellation(() -> false)).withoutRepeats();
    }

    private static List<GroupedFile> place(FolderFile file, LoggedWells wells) {
        if (file.kind().isEmpty()) {
            return List.of(new GroupedFile(
                    file.path(),
                    file.kind(),
                    "",
                    "",
                    file.isDamaged() ? Status.DAMAGED : Status.SETTLED,
                    file.problem()));
        }
        return file.is(TableKind.LOG) ? wells.addLogs(List.of(file)) : wells.placeTable(file);
    }

    // A copy of a table would count its rows twice, and a well has one survey.
    private Grouping withoutRepeats() {
        Map<String, List<GroupedFile>> kept = new HashMap<>();
        Map<GroupedFile, GroupedFile> dropped = new HashMap<>();
        for (GroupedFile member : members.stream()
                .filter(GroupedFile::isPlaced)
                .sorted(byPreference())
                .toList()) {
            List<GroupedFile> earlier =
                    kept.computeIfAbsent(member.well() + "\n" + member.holds(), any -> new ArrayList<>());
            Optional<GroupedFile> twin =
                    earlier.stream().filter(other -> isCopy(member, other)).findFirst();
            if (twin.isPresent()) {
                dropped.put(
                        member,
                        member.in(
                                "",
                                Status.SETTLED,
                                "It repeats " + name(twin.get().file()) + "."));
            } else if (member.is(TableKind.SURVEY) && !earlier.isEmpty()) {
                dropped.put(
                        member,
                        member.in(
                                "",
                                Status.DOUBTFUL,
                                member.well() + " takes one survey, and "
                                        + name(earlier.get(0).file()) + " is used."));
            } else {
                earlier.add(member);
            }
        }
        return with(member -> dropped.getOrDefault(member, member));
    }

    private static boolean isCopy(GroupedFile one, GroupedFile other) {
        if (one.file().equals(other.file())) {
            return false;
        }
        try {
            boolean isOtherFormat = !one.is(TableKind.LOG)
                    && one.file()
                            .resolveSibling(FolderFile.stem(one.file()))
                            .equals(other.file().resolveSibling(FolderFile.stem(other.file())));
            return isOtherFormat || Files.mismatch(one.file(), other.file()) < 0;
        } catch (IOException forItsReaderToSay) {
            return false;
        }
    }

    // Logs before the survey, and that before what it places. A survey as drilled comes before a plan.
    private Comparator<GroupedFile> byPreference() {
        List<TableKind> order = TableKind.all();
        return Comparator.<GroupedFile>comparingInt(
                        member -> member.kind().map(order::indexOf).orElse(order.size()))
                .thenComparing(member -> member.is(TableKind.SURVEY)
                        && NameHints.words(name(member.file())).stream()
                                .anyMatch(word -> word.matches("PLAN(NED)?|PROPOS.*")))
                .thenComparing(
                        member -> -file(member.file()).part(member.listedAs()).worth());
    }

    private Grouping with(UnaryOperator<GroupedFile> change) {
        return new Grouping(folder, files, members.stream().map(change).toList(), options);
    }

    private FolderFile file(Path path) {
        return Objects.requireNonNull(files.get(path));
    }

    /** The file's name as the user sees it: from the folder down. */
    public String name(Path file) {
        return (file.startsWith(folder) ? folder.relativize(file) : file)
                .toString()
                .replace(File.separatorChar, '/');
    }

    public List<Path> files() {
        return List.copyOf(files.keySet());
    }

    /** The names of the wells, in natural order. */
    public List<String> wells() {
        return members.stream()
                .filter(GroupedFile::isPlaced)
                .map(GroupedFile::well)
                .distinct()
                .sorted(Comparator.comparing(name -> NameHints.words(name).stream()
                        .map(word -> Character.isDigit(word.charAt(0))
                                ? "0".repeat(Math.max(0, 16 - word.length())) + word
                                : word)
                        .collect(Collectors.joining(" "))))
                .toList();
    }

    /** The members of a well in the order in which they are added to it; for a blank, those that are left out. */
    public List<GroupedFile> of(String well) {
        return members.stream()
                .filter(member -> member.well().equals(well))
                .sorted(byPreference())
                .toList();
    }

    /** What is left out, with one member for all the wells of a table that have no log. */
    public List<GroupedFile> leftOut() {
        Map<List<Object>, List<GroupedFile>> byFile = new LinkedHashMap<>();
        of("").forEach(member -> byFile.computeIfAbsent(
                        List.of(member.file(), member.status()), any -> new ArrayList<>())
                .add(member));
        return byFile.values().stream()
                .flatMap(rows -> rows.size() < 3
                        ? rows.stream()
                        : Stream.of(rows.get(0)
                                .in(
                                        "",
                                        rows.get(0).status(),
                                        "Its rows of " + rows.size() + " wells, such as "
                                                + rows.get(0).listedAs() + ", are not used.")))
                .sorted(Comparator.comparing(GroupedFile::status).reversed())
                .toList();
    }

    /** With a member in another well, which may be a new one; a blank leaves it out. */
    public Grouping moved(GroupedFile member, String well) {
        String name = well.strip();
        if (member.kind().isEmpty() && !name.isEmpty()) {
            throw new InvalidInputException("Say first what " + name(member.file()) + " holds.");
        }
        return with(other -> other.equals(member)
                ? other.in(name, Status.SETTLED, BY_USER)
                : member.is(TableKind.SURVEY)
                                && other.is(TableKind.SURVEY)
                                && other.isPlaced()
                                && other.well().equals(name)
                        ? other.in(
                                "",
                                Status.SETTLED,
                                name + " takes one survey, and " + name(member.file()) + " is used.")
                        : other);
    }

    /** With a well under another name. If a well has that name, the two become one. A blank leaves the well out. */
    public Grouping renamed(String well, String newName) {
        String name = newName.strip();
        return name.isEmpty()
                ? without(well, BY_USER)
                : with(member ->
                                member.well().equals(well) ? member.in(name, member.status(), member.reason()) : member)
                        .withoutRepeats();
    }

    public Grouping without(String well, String reason) {
        return with(member -> member.well().equals(well) ? member.in("", Status.SETTLED, reason) : member);
    }

    /**
     * With a file read again as another kind of table, and placed afresh.
     *
     * @throws InvalidInputException if it cannot be read so
     */
    public Grouping reread(Path path, TableKind kind) {
        FolderFile file = FolderFile.read(path, kind, options);
        if (file.kind().isEmpty()) {
            throw new InvalidInputException(name(path) + ": " + file.problem());
        }
        Map<Path, FolderFile> all = new LinkedHashMap<>(files);
        all.put(path, file);
        List<GroupedFile> rest = new ArrayList<>(members);
        rest.removeIf(member -> member.file().equals(path));
        rest.addAll(place(file, LoggedWells.of(rest, this::file)));
        return new Grouping(folder, all, rest, options).withoutRepeats();
    }

    List<GroupedFile> members() {
        return members;
    }

    /** Refuses a grouping from which no project can be made. */
    public void check() {
        if (wells().isEmpty()) {
            throw new InvalidInputException("No file in " + folder + " is the log of a well.");
        }
        for (String well : wells()) {
            if (!of(well).get(0).is(TableKind.LOG)) {
                throw new InvalidInputException("The well " + well + " has no log. Give "
                        + name(of(well).get(0).file()) + " to a well that has one, or leave it out.");
            }
        }
    }

    /**
     * Reads the files of a well into it. Empty if none of its logs can be read.
     *
     * @param failed is told of each file that could not be added, and why
     */
    public Optional<ProjectWell> open(String well, BiConsumer<Path, String> failed) {
        return WellAssembly.of(
                well,
                of(well),
                member -> file(member.file()).part(member.listedAs()).logs(),
                options,
                failed);
    }
}
