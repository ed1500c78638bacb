package org.poreline.app.window.views;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;

/** One of a few related charts, above the parameters that they help to choose. */
public final class ChartChoicePanel implements View.Panel {
    private final ComboBox<Plot> choice;
    private final ChartPane chart;
    private final ParameterForm form;
    private final Node node;

    public ChartChoicePanel(Workbench workbench, List<Plot> plots, Parameter... parameters) {
        choice = Controls.choice(plots, Plot::title);
        chart = new ChartPane(workbench);
        chart.setMinHeight(260);
        form = new ParameterForm(workbench, parameters);
        Controls.show(choice, plots.size() > 1);
        node = Controls.column(choice, chart, form);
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
