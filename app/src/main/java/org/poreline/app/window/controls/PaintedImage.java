package org.poreline.app.window.controls;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows frames that were painted with Java 2D, pixel for pixel. */
public final class PaintedImage extends ImageView {

    private @Nullable PixelBuffer<IntBuffer> buffer;

    public PaintedImage() {
        setManaged(false);
        setSmooth(false);
    }

    /** Copies a frame of premultiplied ARGB, which has so many device pixels to a unit. */
    public void show(BufferedImage source, double scale) {
        int width = source.getWidth();
        int height = source.getHeight();
        if (buffer == null || getImage() == null || buffer.getWidth() != width || buffer.getHeight() != height) {
            buffer = new PixelBuffer<>(
                    width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
            setImage(new WritableImage(buffer));
        }
        int[] pixels = ((DataBufferInt) source.getRaster().getDataBuffer()).getData();
        buffer.updateBuffer(shown -> {
            System.arraycopy(pixels, 0, shown.getBuffer().array(), 0, width * height);
            return null; // All of it has changed.
        });
        setFitWidth(width / scale);
        setFitHeight(height / scale);
    }
}
