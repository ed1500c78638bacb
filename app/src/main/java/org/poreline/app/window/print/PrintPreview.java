package org.poreline.app.window.print;

import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Background;
import org.poreline.well.Statistics;

/** A print's pages as they will look, one at a time. */
public final class PrintPreview extends BorderPane {
    private static final double WIDTH = 700;

    // Of a longer sheet only the top is drawn, so that the preview keeps up with typing.
    private static final double LONGEST_IN_WIDTHS = 5;
    private static final double CENTIMETRES_PER_POINT = 2.54 / 72;

    private final ImageView paper = new ImageView();
    private final Label caption = new Label();
    private final Button previous = Controls.iconButton(Feather.CHEVRON_LEFT, "Previous page", () -> turn(-1));
    private final Button next = Controls.iconButton(Feather.CHEVRON_RIGHT, "Next page", () -> turn(1));
    private final Background background = new Background();
    private List<Drawing> pages = List.of();
    private String scale = "";
    private int page;

    public PrintPreview() {
        paper.setId("print-preview");
        paper.setFitWidth(WIDTH);
        paper.setPreserveRatio(true);
        caption.setId("print-caption");
        caption.setWrapText(true);
        StackPane desk = new StackPane(paper);
        desk.setPadding(new Insets(10));
        desk.setStyle("-fx-background-color: -color-neutral-muted;");
        ScrollPane scrolling = Controls.scrolling(desk);
        scrolling.setPrefSize(WIDTH + 36, 500);
        scrolling.setMinWidth(USE_PREF_SIZE);
        HBox bar = Controls.row(previous, caption, next);
        bar.setAlignment(Pos.CENTER);
        setCenter(scrolling);
        setBottom(bar);
    }

    void show(LogPrint print) {
        show(print.pages(), print.scale());
    }

    /** The depth scale is 200 for 1:200. */
    public void show(List<Drawing> newPages, double depthScale) {
        pages = newPages;
        scale = " at 1:" + Statistics.text(depthScale, 7);
        page = 0;
        turn(0);
    }

    /** Pages with no one scale. The preview stays on the page that it was on. */
    public void show(List<Drawing> newPages) {
        pages = newPages;
        scale = "";
        page = Math.min(page, pages.size() - 1);
        turn(0);
    }

    /** Shows why there is nothing to preview. */
    public void refuse(String reason) {
        background.cancel();
        paper.setImage(null);
        caption.setText(reason);
        previous.setDisable(true);
        next.setDisable(true);
    }

    private void turn(int by) {
        page += by;
        previous.setDisable(page == 0);
        next.setDisable(page == pages.size() - 1);
        Drawing whole = pages.get(page);
        double height = Math.min(whole.height(), LONGEST_IN_WIDTHS * whole.width());
        caption.setText("Page " + (page + 1) + " of " + pages.size() + scale + ", "
                + Statistics.text(whole.width() * CENTIMETRES_PER_POINT, 3) + " by "
                + Statistics.text(whole.height() * CENTIMETRES_PER_POINT, 3) + " cm"
                + (height < whole.height() ? " (its top is shown)" : ""));
        Drawing part = new Drawing(whole.title(), whole.width(), height, whole.painter());
        // Twice the size shown, which is sharp at 200% and smooth at 100%.
        background.replace(
                () -> SwingFXUtils.toFXImage(part.image(2 * 72 * WIDTH / part.width()), null),
                paper::setImage,
                this::refuse);
    }
}
