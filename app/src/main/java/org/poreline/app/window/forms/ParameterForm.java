package org.poreline.app.window.forms;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;

/** Edits some parameters, for the scope's zone or, with none, for the well. */
public final class ParameterForm extends VBox {
    private final List<ParameterRow> rows;

    public ParameterForm(Workbench workbench, Parameter... parameters) {
        this(workbench, List.of(parameters));
    }

    public ParameterForm(Workbench workbench, List<Parameter> parameters) {
        super(2);
        rows = parameters.stream()
                .map(parameter -> new ParameterRow(workbench, parameter))
                .toList();
        rows.forEach(row -> getChildren().add(row.node()));
        setMinHeight(USE_PREF_SIZE);
    }

    public void refresh(Scope scope) {
        rows.forEach(row -> row.refresh(scope));
    }

    void focus() {
        rows.stream().findFirst().ifPresent(ParameterRow::focus);
    }

    /** Reports the help and range of the parameter that the pointer or the focus moves to. */
    void onHelp(Consumer<String> listener) {
        for (ParameterRow row : rows) {
            row.node().setOnMouseEntered(event -> listener.accept(row.help()));
            row.node().focusWithinProperty().addListener((property, was, isFocused) -> {
                // A list of choices claims the focus as it is built, while the window's is elsewhere.
                if (isFocused && row.hasFocus()) {
                    listener.accept(row.help());
                }
            });
        }
    }
}
