package org.poreline.app.window.views;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;

/** One of a few related charts, above or beside the parameters that they help to choose. */
public final class ChartChoicePanel implements View.Panel {
    private static final double ROOM_FOR_BOTH = 850;

    private final ComboBox<Plot> choice;
    private final ChartPane chart;
    private final ParameterForm form;
    private final BorderPane node;

    public ChartChoicePanel(Workbench workbench, List<Plot> plots, Parameter... parameters) {
        choice = Controls.choice(plots, Plot::title);
        chart = new ChartPane(workbench);
        chart.setMinHeight(330);
        form = new ParameterForm(workbench, parameters);
        Controls.show(choice, plots.size() > 1);
        node = new BorderPane(Controls.column(choice, chart));
        BorderPane.setMargin(form, new Insets(6, 8, 6, 8));
        node.setBottom(form);
        node.widthProperty().addListener((property, old, width) -> {
            boolean isWide = width.doubleValue() >= ROOM_FOR_BOTH;
            if (isWide == form.equals(node.getRight())) {
                return;
            }
            node.getChildren().remove(form);
            if (isWide) {
                node.setRight(form);
            } else {
                node.setBottom(form);
            }
        });
        choice.valueProperty().addListener(changed -> workbench.scope().ifPresent(this::refresh));
    }

    public ChartPane chart() {
        return chart;
    }

    public Plot chosen() {
        return choice.getValue();
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        chart.show(choice.getValue(), scope);
        form.refresh(scope);
    }
}
