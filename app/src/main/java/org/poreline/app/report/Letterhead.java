package org.poreline.app.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.poreline.app.Version;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.well.InvalidInputException;

/** Who a report is from and for, and when it was made. */
public record Letterhead(ReportSettings settings) {
    // The logo is printed less than two inches wide.
    private static final int MOST_PIXELS = 1200;

    /**
     * A PNG, JPEG, GIF or BMP picture as the project keeps a logo.
     *
     * @throws InvalidInputException if it is none of these
     */
    public static String readLogo(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException("There is no file " + file + " for the logo.");
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(decode(in), "png", out);
            }
            return Base64.getEncoder().encodeToString(png.toByteArray());
        } catch (IOException | RuntimeException unreadable) {
            // Java's decoders throw all kinds of exception on a damaged picture.
            throw new InvalidInputException(
                    file.getFileName() + " cannot be read as a logo. Use a PNG or JPEG picture.");
        }
    }

    private static BufferedImage decode(ImageInputStream in) throws IOException {
        var readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IOException("not a picture");
        }
        ImageReader reader = readers.next();
        try {
            reader.setInput(in);
            int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / MOST_PIXELS + 1;
            ImageReadParam thinned = reader.getDefaultReadParam();
            thinned.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, thinned);
        } finally {
            reader.dispose();
        }
    }

    private Optional<BufferedImage> logo() {
        if (settings.logo().isEmpty()) {
            return Optional.empty();
        }
        try (ImageInputStream in = new MemoryCacheImageInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(settings.logo())))) {
            return Optional.of(decode(in));
        } catch (IOException | RuntimeException damaged) {
            throw new InvalidInputException("The logo in the project is damaged. Choose it again, or remove it.");
        }
    }

    private static String today() {
        return LocalDate.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH));
    }

    /** An empty document, on Letter if its log plot is and otherwise on A4. */
    Document document(String title, Paper ofLogs) {
        boolean isLetter = ofLogs == Paper.LETTER || ofLogs == Paper.LETTER_LANDSCAPE;
        return new Document(title, settings.author(), title + "  ·  " + today(), isLetter ? Paper.LETTER : Paper.A4);
    }

    /** The top of page one: the title, and the subject's facts followed by the report's own. */
    void open(Document document, String title, String subtitle, List<Map.Entry<String, String>> facts) {
        document.add(new Block.Masthead(title, subtitle, logo()));
        List<Map.Entry<String, String>> all = new ArrayList<>(facts);
        all.add(Map.entry("Prepared for", settings.client()));
        all.add(Map.entry("Prepared by", settings.author()));
        all.add(Map.entry("Date", today() + ", with " + Version.NAME));
        document.facts(all);
    }

    void approval(Document document) {
        document.table(
                List.of("Role", "Name", "Signature", "Date"),
                List.of(
                        List.of("Prepared by\n \n ", settings.author() + " ", " ", " "),
                        List.of("Checked by\n \n ", " ", " ", " ")),
                "");
    }
}
