package org.poreline.app.field;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.poreline.app.Version;
import org.poreline.app.json.Json;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;

/** What an export of several wells records of how it was made: the version, and each well's parameter file. */
public final class FieldRecord {

    private FieldRecord() {}

    public static String text(List<ProjectWell> wells) {
        ObjectNode root =
                Json.object().put("format", "poreline-field").put("version", 1).put("madeBy", Version.NAME);
        ArrayNode all = root.putArray("wells");
        for (ProjectWell well : wells) {
            String parameters =
                    ParameterFile.text(well.interpretation(), well.well().name(), Optional.of(well.depthUnit()));
            all.add(Json.parse(parameters.getBytes(StandardCharsets.UTF_8)));
        }
        return Json.text(root);
    }
}
