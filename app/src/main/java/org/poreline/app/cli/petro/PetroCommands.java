package org.poreline.app.cli.petro;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The commands for findings that are not curves. */
public final class PetroCommands {
    private PetroCommands() {}

    /** What makes each command, by its name. */
    public static Map<String, Supplier<Object>> all() {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("pay", PayCommand::new);
        all.put("sensitivity", SensitivityCommand::new);
        all.put("reserves", ReservesCommand::new);
        all.put("models", ModelsCommand::new);
        all.put("pickett", PickettCommand::new);
        all.put("core", CoreCommand::new);
        all.put("rw", WaterCommand::new);
        return all;
    }
}
