package org.poreline.app.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.Normalisation;
import org.poreline.field.internal.Normalisation.Match;
import org.poreline.field.internal.Normalisation.ZoneLog;
import org.poreline.field.internal.NormalisedLogs;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** What normalising one log to a key well would do to each other well of a project. */
public record FieldNormalisation(ZoneLog key, List<OfWell> wells) {
    /**
     * One of the other wells.
     *
     * @param index its place in the project
     * @param refusal why it cannot be normalised; blank if it can
     */
    public record OfWell(int index, String name, Optional<Normalisation> found, String refusal) {
        /** What would be done and any doubt of it, or else why nothing can be. */
        public String remarks() {
            return found.map(one -> String.join(" ", one.warnings())).orElse(refusal);
        }
    }

    /** Refuses a key well that lacks the zone or the log. Any other well that does costs only itself. */
    public static FieldNormalisation of(
            Project project, int keyIndex, Family family, String zone, Match match, boolean isZoneOnly) {
        ProjectWell keyWell = project.wells().get(keyIndex);
        ZoneLog key = ZoneLog.of(keyWell.well(), keyWell.interpretation(), family, zone);
        List<OfWell> wells = new ArrayList<>();
        for (int index = 0; index < project.wells().size(); index++) {
            ProjectWell well = project.wells().get(index);
            try {
                if (index != keyIndex) {
                    Normalisation found = Normalisation.of(key, well.well(), well.interpretation(), match, isZoneOnly);
                    wells.add(new OfWell(index, well.well().name(), Optional.of(found), ""));
                }
            } catch (InvalidInputException refusal) {
                wells.add(
                        new OfWell(index, well.well().name(), Optional.empty(), String.valueOf(refusal.getMessage())));
            }
        }
        return new FieldNormalisation(key, wells);
    }

    /** Of only those wells, by their places in the project. */
    public FieldNormalisation only(IntPredicate isChosen) {
        return new FieldNormalisation(
                key, wells.stream().filter(well -> isChosen.test(well.index)).toList());
    }

    /** The wells that can be normalised. */
    public List<OfWell> possible() {
        return wells.stream().filter(well -> well.found.isPresent()).toList();
    }

    public Project applyTo(Project project) {
        Project all = project;
        for (OfWell one : possible()) {
            ProjectWell well = all.wells().get(one.index);
            all = all.withWell(
                    one.index,
                    well.withInterpretation(NormalisedLogs.with(
                            well.well(),
                            well.interpretation(),
                            one.found.orElseThrow().step())));
        }
        return all;
    }

    /** The project with that log of the chosen wells as it was before it was normalised. */
    public static Project removeFrom(Project project, Family family, IntPredicate isChosen) {
        Project all = project;
        for (int index :
                IntStream.range(0, project.wells().size()).filter(isChosen).toArray()) {
            ProjectWell well = all.wells().get(index);
            all = all.withWell(
                    index, well.withInterpretation(NormalisedLogs.without(well.well(), well.interpretation(), family)));
        }
        return all;
    }
}
