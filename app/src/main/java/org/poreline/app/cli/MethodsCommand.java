package org.poreline.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.engine.Engine;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List every method and parameter: key, unit, default, range and source.")
final class MethodsCommand extends Subcommand {
    @Option(names = "--json", description = "As JSON.")
    private boolean json;

    @Option(names = "--markdown", description = "As the manual's reference page.")
    private boolean markdown;

    @Override
    protected void run() {
        if (json) {
            ObjectNode root = Json.object();
            ArrayNode methods = root.putArray("methods");
            Engine.methods().forEach(method -> describe(method, methods.addObject()));
            out().println(Json.text(root));
        } else if (markdown) {
            printMarkdown();
        } else {
            Engine.methods().forEach(this::print);
        }
    }

    private static String name(Quantity quantity) {
        if (quantity instanceof Family family) {
            return family.key();
        }
        return quantity instanceof Output output ? output.mnemonic() : quantity.toString();
    }

    private static String names(List<? extends Quantity> quantities) {
        return quantities.stream().map(MethodsCommand::name).collect(Collectors.joining(", "));
    }

    private static void describe(MethodInfo method, ObjectNode node) {
        node.put("key", method.key())
                .put("title", method.title())
                .put("summary", method.summary())
                .put("source", method.source());
        ArrayNode inputs = node.putArray("inputs");
        method.inputs().forEach(input -> inputs.add(name(input)));
        ArrayNode parameters = node.putArray("parameters");
        method.parameters().forEach(parameter -> describe(parameter, parameters.addObject()));
        ArrayNode outputs = node.putArray("outputs");
        method.outputs()
                .forEach(output -> outputs.addObject()
                        .put("mnemonic", output.mnemonic())
                        .put("unit", output.unit())
                        .put("label", output.label()));
    }

    private static void describe(Parameter parameter, ObjectNode node) {
        node.put("key", parameter.key())
                .put("label", parameter.label())
                .put("kind", JsonFields.word(parameter.kind()))
                .put("unit", parameter.unit())
                .put("range", parameter.range())
                .put("help", parameter.help());
        if (parameter.isNumeric()) {
            node.put("default", parameter.defaultValue().map(Double::valueOf).orElse(null))
                    .put("min", parameter.min())
                    .put("max", parameter.max());
        } else {
            ArrayNode choices =
                    node.put("default", parameter.defaultValue().orElse(null)).putArray("choices");
            parameter.choices().forEach(choices::add);
        }
    }

    private void print(MethodInfo method) {
        out().println(method.title() + " (" + method.key() + ")");
        out().println("  " + method.summary());
        out().println("  Source: " + method.source());
        out().println("  Reads: " + names(method.inputs()));
        out().println("  Gives: " + names(method.outputs()));
        for (Parameter parameter : method.parameters()) {
            out().printf(
                            "    %-26s %s%s%s. %s%n",
                            parameter.key(),
                            parameter.label(),
                            parameter.range().isEmpty() ? "" : ", " + parameter.range(),
                            parameter
                                    .defaultValue()
                                    .map(value -> ", default " + value)
                                    .orElse(""),
                            parameter.help());
        }
        out().println();
    }

    private void printMarkdown() {
        out().println("""
                        # Reference

                        Every curve family, parameter and computed curve. `./poreline methods --markdown` writes this page.
                        A numeric parameter may be `curve:MNEMONIC` unless it says "constant". One with no default is
                        calibrated, inferred or not needed; each run says what it assumed.

                        ## Curve families

                        | Family | Held in | Recognised mnemonics |
                        |---|---|---|""");
        for (Family family : Family.values()) {
            row("`" + family.key() + "`", family.unit(), String.join(", ", family.mnemonics()));
        }
        for (MethodInfo method : Engine.methods()) {
            out().println("\n## " + method.title() + "\n\n" + method.summary() + "\n\nSource: " + method.source());
            if (!method.parameters().isEmpty()) {
                out().println("\n| Parameter | Range | Default | Meaning |\n|---|---|---|---|");
                method.parameters()
                        .forEach(parameter -> row(
                                "`" + parameter.key() + "`",
                                parameter.range() + (parameter.kind() == Parameter.Kind.NUMBER ? ", constant" : ""),
                                parameter.defaultValue().orElse(""),
                                (parameter.label() + ". " + parameter.help()).strip()));
            }
            if (!method.outputs().isEmpty()) {
                out().println("\n| Curve | Unit | Meaning |\n|---|---|---|");
                method.outputs().forEach(output -> row("`" + output.mnemonic() + "`", output.unit(), output.label()));
            }
        }
    }

    private void row(String... cells) {
        out().println(List.of(cells).stream()
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
