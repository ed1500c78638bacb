package org.poreline.app.window.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.help.Help;
import org.poreline.app.window.state.Workbench;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.AllParameters;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;

/** Every parameter of the selected zone: first those of the step and those that the user set, the rest folded by method. */
public final class ParametersPane extends BorderPane {
    private final Workbench workbench;
    private final Label title = Controls.heading("");
    private final Label help = Controls.note("Point at a parameter for its meaning and range.");
    private final TextField search = new TextField();
    private final VBox content = Controls.column();
    private final VBox own = new VBox(2);
    private final List<ParameterForm> forms = new ArrayList<>();
    private Optional<ParameterForm> ownForm = Optional.empty();
    private List<Parameter> ownParameters = List.of();

    public ParametersPane(Workbench workbench) {
        this.workbench = workbench;
        setId("parameters");
        search.setId("parameter-search");
        search.setPromptText("Find a parameter");
        search.setPrefColumnCount(9);
        search.textProperty().addListener((property, old, text) -> rebuild());
        title.setMaxWidth(Double.MAX_VALUE);
        Button clear = Controls.iconButton(Feather.X, "Show the usual parameters again", search::clear);
        clear.visibleProperty().bind(search.textProperty().isNotEmpty());
        clear.managedProperty().bind(clear.visibleProperty());
        HBox bar = Controls.row(Controls.growing(title), search, clear);
        bar.getStyleClass().add("pane-bar");
        help.getStyleClass().add("help");
        help.setMinHeight(36);
        help.setMaxHeight(70);
        help.setMaxWidth(Double.MAX_VALUE);
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        setTop(bar);
        setCenter(scroll);
        setBottom(help);
        setMinHeight(0);
        workbench.stepProperty().addListener((property, old, step) -> {
            search.clear();
            rebuild();
        });
        rebuild();
    }

    private List<Parameter> usual() {
        return StepParameters.of(workbench.stepProperty().get());
    }

    /** Shows these parameters alone, until the search is changed, and gives the first the keyboard. */
    public void show(List<Parameter> parameters) {
        search.setText(parameters.stream().map(Parameter::key).collect(Collectors.joining(", ")));
        Platform.runLater(() -> forms.stream().findFirst().ifPresent(ParameterForm::focus));
    }

    private void rebuild() {
        forms.clear();
        content.getChildren().clear();
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            content.getChildren().addAll(form(usual()), own, Controls.heading("All parameters, by method"));
            VBox folds = new VBox();
            Engine.methods().stream()
                    .filter(method -> !method.parameters().isEmpty())
                    .forEach(method -> folds.getChildren().add(fold(method)));
            content.getChildren().add(folds);
        } else {
            List<Parameter> found = matching(parameter -> (parameter.key() + " " + parameter.label())
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted));
            List<String> keys = Pattern.compile(",\\s*").splitAsStream(wanted).toList();
            List<Parameter> named = matching(parameter -> keys.contains(parameter.key()));
            named.sort(Comparator.comparingInt(parameter -> keys.indexOf(parameter.key())));
            found.removeAll(named);
            found.addAll(0, named);
            content.getChildren()
                    .add(
                            found.isEmpty()
                                    ? Controls.note("No parameter has that in its name.")
                                    : form(found.subList(0, Math.min(25, found.size()))));
        }
        workbench.scope().ifPresent(this::refresh);
    }

    private static List<Parameter> matching(Predicate<Parameter> test) {
        return new ArrayList<>(AllParameters.stream().filter(test).toList());
    }

    // Filled when first opened, since hundreds of rows would slow both start-up and every drag.
    private TitledPane fold(MethodInfo method) {
        TitledPane pane = new TitledPane(method.title(), null);
        pane.setExpanded(false);
        pane.setAnimated(false);
        Help.topic(pane, method.title());
        pane.expandedProperty().addListener((property, was, isOpen) -> {
            if (isOpen && pane.getContent() == null) {
                ParameterForm form = form(method.parameters());
                workbench.scope().ifPresent(form::refresh);
                pane.setContent(new VBox(6, Controls.note(method.summary()), form));
            }
        });
        return pane;
    }

    private ParameterForm form(List<Parameter> parameters) {
        ParameterForm form = new ParameterForm(workbench, parameters);
        form.onHelp(help::setText);
        forms.add(form);
        return form;
    }

    public void refresh(Scope scope) {
        Optional<Zone> zone = scope.zone().flatMap(scope.result().interpretation()::zone);
        Settings settings =
                zone.map(Zone::overrides).orElse(scope.result().interpretation().settings());
        int count = settings.values().size();
        title.setText(zone.map(found -> "Zone " + found.name() + ": "
                        + (count == 0 ? "no overrides" : count + (count == 1 ? " override" : " overrides")))
                .orElse("Parameters of the well"));
        List<Parameter> usual = usual();
        List<Parameter> others = matching(parameter ->
                !usual.contains(parameter) && settings.get(parameter.key()).isPresent());
        if (!others.equals(ownParameters)) {
            ownParameters = others;
            ownForm = Optional.of(new ParameterForm(workbench, others));
            ownForm.get().onHelp(help::setText);
            own.getChildren().setAll(ownForm.get());
        }
        Controls.show(own, !others.isEmpty());
        ownForm.ifPresent(form -> form.refresh(scope));
        forms.forEach(form -> form.refresh(scope));
    }
}
