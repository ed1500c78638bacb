package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.importing.FolderFile.Part;
import org.poreline.app.importing.GroupedFile.Status;
import org.poreline.logs.WellNames;

/** The wells that the logs of a folder make, and the rules by which every other file finds its well among them. */
final class LoggedWells {
    private record Found(String name, List<WellKey> keys, List<Path> logs, List<String> fields) {}

    private record Run(FolderFile file, Part part) {}

    private final List<Found> wells = new ArrayList<>();

    /** The wells as they are placed already. */
    static LoggedWells of(List<GroupedFile> members, Function<Path, FolderFile> files) {
        LoggedWells known = new LoggedWells();
        for (GroupedFile log : members) {
            if (log.isPlaced() && log.is(TableKind.LOG)) {
                Found well = known.where(one -> one.name.equals(log.well())).stream()
                        .findFirst()
                        .orElseGet(() -> known.add(log.well()));
                well.keys.add(files.apply(log.file()).part(log.listedAs()).well());
                well.keys.add(WellKey.of(log.well(), ""));
                well.logs.add(log.file());
            }
        }
        return known;
    }

    /** Makes wells of logs. The run with the most basic logs comes first, and gives the well its name. */
    List<GroupedFile> addLogs(List<FolderFile> files) {
        List<Run> runs = files.stream()
                .flatMap(file -> file.parts().stream().map(part -> new Run(file, part)))
                .sorted(Comparator.<Run, Boolean>comparing(run -> run.file.isExport())
                        .thenComparing(run -> run.part.well().name().isEmpty())
                        .thenComparing(run -> run.part.well().id().isEmpty() && hasNumberedNamesakes(run, files))
                        .thenComparing(run -> -run.part.worth()))
                .toList();
        List<GroupedFile> members = new ArrayList<>();
        for (Run run : runs) {
            GroupedFile member = placeLog(run);
            where(well -> well.name.equals(member.well())).forEach(well -> {
                well.keys.add(run.part.well());
                well.logs.add(run.file.path());
                well.fields.add(run.part.field());
            });
            members.add(member);
        }
        return members;
    }

    // Such a run waits until it is known how many wells have its name.
    private static boolean hasNumberedNamesakes(Run run, List<FolderFile> files) {
        return files.stream()
                .flatMap(file -> file.parts().stream())
                .anyMatch(part -> !part.well().id().isEmpty() && part.well().sharesName(run.part.well()));
    }

    private GroupedFile placeLog(Run run) {
        Path path = run.file.path();
        WellKey key = run.part.well();
        GroupedFile member = new GroupedFile(path, run.file.kind(), run.part.listedAs(), "", Status.SETTLED, "");
        List<Found> same = key.isBlank() ? byFileName(path) : byKey(key);
        if (same.size() > 1) {
            return ambiguous(member, same);
        }
        if (same.isEmpty()) {
            return inNewWell(member, key);
        }
        Found well = same.get(0);
        if (run.file.isExport()) {
            return member.in("", Status.SETTLED, "It is Poreline's own export of " + well.name + ".");
        }
        if (key.isBlank()) {
            return member.in(
                    well.name,
                    Status.DOUBTFUL,
                    "Its header names no well, but the name of the file suggests this one.");
        }
        // Many fields have a well 1.
        Optional<String> otherField = well.fields.stream()
                .filter(field ->
                        !field.isBlank() && !run.part.field().isBlank() && !WellNames.same(field, run.part.field()))
                .findFirst();
        if (otherField.isPresent() && well.keys.stream().noneMatch(key::sharesIdentifier)) {
            return member.in(
                    well.name,
                    Status.DOUBTFUL,
                    "It has this well's name, but its field is " + run.part.field() + " and not " + otherField.get()
                            + ".");
        }
        return key.name().isEmpty() || well.keys.stream().anyMatch(key::sharesName)
                ? member.in(well.name, Status.SETTLED, header(key))
                : member.in(
                        well.name, Status.DOUBTFUL, "It has this well's UWI, but names the well " + key.name() + ".");
    }

    private GroupedFile inNewWell(GroupedFile member, WellKey key) {
        Path path = member.file();
        String stem = FolderFile.stem(path);
        String name = !key.isBlank() ? key.label() : NameHints.ownWords(stem).isEmpty() ? folderName(path) : stem;
        boolean isTaken = !where(well -> WellNames.same(well.name, name)).isEmpty();
        String free = isTaken ? name + " (" + (key.id().isEmpty() ? folderName(path) : key.id()) + ")" : name;
        return member.in(
                add(free).name,
                isTaken ? Status.DOUBTFUL : Status.SETTLED,
                key.isBlank()
                        ? "Its header names no well, so the well is named after the file."
                        : isTaken ? "Another well has this name, but a different UWI." : header(key));
    }

    private static String header(WellKey key) {
        return key.id().isEmpty() ? "Its header names this well." : "Its header gives the UWI " + key.id() + ".";
    }

    private Found add(String name) {
        Found well = new Found(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        wells.add(well);
        return well;
    }

    /** The places of a survey, or of a table of tops, core or other data. */
    List<GroupedFile> placeTable(FolderFile file) {
        if (file.isExport()) {
            return List.of(
                    new GroupedFile(file.path(), file.kind(), "", "", Status.SETTLED, "It is Poreline's own export."));
        }
        List<Part> parts = file.parts().get(0).listedAs().isEmpty()
                ? file.labels().stream()
                        .filter(names -> names.stream()
                                .anyMatch(
                                        name -> !byKey(Part.named(name).well()).isEmpty()))
                        .findFirst()
                        .map(names -> names.stream().map(Part::named).toList())
                        .orElse(file.parts())
                : file.parts();
        List<GroupedFile> members = new ArrayList<>();
        for (Part part : parts) {
            GroupedFile member = new GroupedFile(file.path(), file.kind(), part.listedAs(), "", Status.SETTLED, "");
            members.add(part.listedAs().isEmpty() ? placeUnnamed(member, file) : placeListed(member, part, parts));
        }
        return members.stream().anyMatch(GroupedFile::isPlaced)
                ? members
                : members.stream()
                        .map(member -> member.in("", Status.DOUBTFUL, member.reason()))
                        .toList();
    }

    private GroupedFile placeListed(GroupedFile member, Part part, List<Part> all) {
        List<Found> same = byKey(part.well());
        boolean isShortened = same.isEmpty();
        if (isShortened) {
            same = where(well ->
                    all.stream().noneMatch(other -> byKey(other.well()).contains(well))
                            && well.keys.stream().noneMatch(part.well()::contradicts)
                            && well.keys.stream()
                                    .anyMatch(key -> NameHints.shortens(part.listedAs(), key)
                                            || NameHints.shortens(key.name(), part.well())));
        }
        if (same.size() > 1) {
            return ambiguous(member, same);
        }
        return same.isEmpty()
                ? member.in("", Status.SETTLED, "It lists " + part.listedAs() + ", which has no log here.")
                : member.in(
                        same.get(0).name,
                        isShortened ? Status.DOUBTFUL : Status.SETTLED,
                        "It lists " + part.listedAs() + (isShortened ? ", which is taken to be this well." : "."));
    }

    private GroupedFile placeUnnamed(GroupedFile member, FolderFile file) {
        List<Found> byName = byFileName(file.path());
        List<Found> byTitle = where(well -> well.keys.stream()
                .filter(key -> NameHints.words(key.label()).size() > 1)
                .anyMatch(key -> file.title().lines().anyMatch(line -> NameHints.spellsOut(line, key))));
        List<Found> both = byName.stream().filter(byTitle::contains).toList();
        List<Found> named = both.isEmpty()
                ? Stream.concat(byName.stream(), byTitle.stream()).toList()
                : both;
        if (named.size() > 1) {
            return ambiguous(member, named);
        }
        if (named.size() == 1) {
            return member.in(
                    named.get(0).name,
                    Status.SETTLED,
                    byTitle.isEmpty() ? "The name of the file fits this well." : "Its title names this well.");
        }
        if (NameHints.mayNameAWell(FolderFile.stem(file.path())) && !isInOwnFolder(file.path())) {
            return member.in("", Status.DOUBTFUL, "It names no well, and the name of the file fits no log here.");
        }
        return byFolder(member);
    }

    // A short number in a well's own folder counts its cores or its tests.
    private boolean isInOwnFolder(Path file) {
        return String.join("", NameHints.ownWords(FolderFile.stem(file))).matches("\\d")
                && !byText(folderName(file)).isEmpty();
    }

    private GroupedFile byFolder(GroupedFile member) {
        Path folder = member.file().toAbsolutePath().getParent();
        // Up from "Well A/Core" to "Well A", but no further than a folder that may be another well's.
        while (folder != null) {
            Path here = folder;
            String name = String.valueOf(here.getFileName());
            List<Found> named = byText(name);
            List<Found> inside = where(well ->
                    well.logs.stream().anyMatch(log -> log.toAbsolutePath().startsWith(here)));
            if (named.size() == 1 && (inside.isEmpty() || inside.equals(named))) {
                return member.in(named.get(0).name, Status.SETTLED, "It is in the folder of this well.");
            }
            if (inside.size() == 1) {
                return member.in(
                        inside.get(0).name,
                        Status.DOUBTFUL,
                        "It names no well, and this is the only well in its folder.");
            }
            folder = inside.isEmpty() && NameHints.ownWords(name).isEmpty() ? here.getParent() : null;
        }
        return member.in("", Status.DOUBTFUL, "Neither the file nor its name says which well it is of.");
    }

    private static GroupedFile ambiguous(GroupedFile member, List<Found> wells) {
        return member.in(
                "",
                Status.DOUBTFUL,
                "It could be of " + wells.stream().map(Found::name).collect(Collectors.joining(" or ")) + ".");
    }

    private List<Found> byKey(WellKey key) {
        List<Found> numbered = where(well -> well.keys.stream().anyMatch(key::sharesIdentifier)
                && well.keys.stream().noneMatch(key::isOtherWellboreThan));
        List<Found> named = where(well -> well.keys.stream().anyMatch(key::sharesName)
                && well.keys.stream().noneMatch(key::contradicts));
        List<Found> both = numbered.stream().filter(named::contains).toList();
        return !both.isEmpty() ? both : numbered.isEmpty() ? named : numbered;
    }

    private List<Found> byFileName(Path file) {
        String stem = FolderFile.stem(file);
        List<String> own = NameHints.ownWords(stem);
        List<Found> named = byText(stem);
        return !named.isEmpty() || own.isEmpty()
                ? named
                : where(well -> well.logs.stream()
                        .anyMatch(
                                log -> NameHints.ownWords(FolderFile.stem(log)).equals(own)
                                        && !areInOtherWellsFolders(log, file)));
    }

    private static boolean areInOtherWellsFolders(Path one, Path other) {
        List<String> first = NameHints.ownWords(folderName(one));
        List<String> second = NameHints.ownWords(folderName(other));
        return !first.isEmpty() && !second.isEmpty() && !first.equals(second);
    }

    private List<Found> byText(String text) {
        List<Found> spelt = where(well -> well.keys.stream().anyMatch(key -> NameHints.spellsOut(text, key))
                || NameHints.spellsOut(text, WellKey.of(well.name, "")));
        return spelt.isEmpty()
                ? where(well -> well.keys.stream().anyMatch(key -> NameHints.shortens(text, key)))
                : spelt;
    }

    private List<Found> where(Predicate<Found> test) {
        return wells.stream().filter(test).toList();
    }

    private static String folderName(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return folder == null || folder.getFileName() == null
                ? ""
                : folder.getFileName().toString();
    }
}
