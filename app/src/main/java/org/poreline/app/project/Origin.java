package org.poreline.app.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poreline.app.json.JsonFields;
import org.poreline.logs.WellNames;
import org.poreline.well.Datum;
import org.poreline.well.Identity;
import org.poreline.well.Well;

/**
 * What an export records of the well that it was made from, so that the same files give the same well again.
 *
 * @param inputs the files, with their checksums and recipes but not their headers
 * @param hasPathFromTops whether its vertical depths were those of its table of tops
 */
public record Origin(Identity identity, Datum datum, List<SourceFile> inputs, boolean hasPathFromTops) {
    public static final Origin NONE = new Origin(Identity.named(""), Datum.UNKNOWN, List.of(), false);

    public Origin {
        inputs = List.copyOf(inputs);
    }

    /** How the file was read when the export was made. A file is known by its content, so it may have been renamed. */
    public Optional<Recipe> recipeOf(Path file, Recipe.Role role, int earlierUses) {
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        try {
            String checksum = SourceFile.checksumOf(file);
            return inputs.stream()
                    .filter(input ->
                            input.checksum().equals(checksum) && input.recipe().role() == role)
                    .skip(earlierUses)
                    .findFirst()
                    .map(SourceFile::recipe);
        } catch (IOException unreadable) {
            // The file's reader will say what is wrong with it.
            return Optional.empty();
        }
    }

    /** Whether the well starts from the very file that the export did. */
    public boolean isOf(ProjectWell well) {
        return !inputs.isEmpty()
                && !well.sources().isEmpty()
                && inputs.get(0).checksum().equals(well.sources().get(0).checksum());
    }

    /** The well with the identity and datum that it had, which the user may have edited. */
    public ProjectWell restore(ProjectWell well) {
        Well logs = well.well();
        return !isOf(well)
                ? well
                : well.withWell(logs.withDatum(datum.or(logs.datum()))
                        .withIdentity(new Identity(
                                identity.name(),
                                identity.uwi(),
                                identity.field(),
                                identity.company(),
                                identity.location(),
                                logs.identity().header())));
    }

    /** A sentence for each way in which the well's files are not those of the export. Tops are left out, since the zones are recorded. */
    public List<String> differences(ProjectWell well) {
        List<String> sentences = new ArrayList<>();
        if (!inputs.isEmpty()
                && !isOf(well)
                && WellNames.same(identity.name(), well.well().name())) {
            sentences.add("The parameters were made with " + inputs.get(0).name()
                    + ", which has changed or is not given as the first file. The results may differ.");
        }
        for (SourceFile input : isOf(well) ? inputs : List.<SourceFile>of()) {
            List<SourceFile> same = well.sources().stream()
                    .filter(source -> source.checksum().equals(input.checksum()))
                    .toList();
            if (same.isEmpty() && input.recipe().role() != Recipe.Role.TOPS) {
                sentences.add("The parameters were made with " + input.name()
                        + " as well, which is not given or has changed. The results may differ.");
            } else if (input.recipe().role() == Recipe.Role.LOG
                    && same.stream().noneMatch(source -> source.recipe().equals(input.recipe()))) {
                sentences.add("The parameters were made with " + input.name() + " read in another way"
                        + input.recipe().choices().entrySet().stream()
                                .map(choice -> JsonFields.word(choice.getKey()) + " " + choice.getValue())
                                .collect(Collectors.joining(", ", " (", ")"))
                                .replace(" ()", "")
                        + ". The results may differ.");
            }
        }
        return sentences;
    }
}
