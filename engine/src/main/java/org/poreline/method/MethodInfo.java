package org.poreline.method;

import java.util.List;
import org.poreline.well.Quantity;

/**
 * A method's description of itself.
 *
 * @param key its name in scripts, such as {@code shale-volume}
 * @param summary what it computes and when it applies, in a sentence or two
 * @param source the paper or papers, by author and title
 * @param inputs the families, and outputs of earlier methods, that it reads if they are there
 * @param parameters those that it owns; each key belongs to one method
 */
public record MethodInfo(
        String key,
        String title,
        String summary,
        String source,
        List<Quantity> inputs,
        List<Parameter> parameters,
        List<Output> outputs) {
    public MethodInfo {
        inputs = List.copyOf(inputs);
        parameters = List.copyOf(parameters);
        outputs = List.copyOf(outputs);
    }
}
