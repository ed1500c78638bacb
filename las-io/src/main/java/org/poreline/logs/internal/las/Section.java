package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.poreline.logs.internal.Block;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.TextFile;

/**
 * The lines from one title to the next.
 *
 * @param title what follows the tilde
 * @param line of the title; 0 for the text before the first title
 */
record Section(TextFile file, String title, int line, List<Block> blocks) {
    /** A line of text and its number. */
    record Line(int number, String text) {
        boolean isContent() {
            String plain = text.trim();
            return !plain.isEmpty() && plain.charAt(0) != '#';
        }
    }

    /** The first is whatever precedes the first title, and is usually empty. */
    static List<Section> split(TextFile file) {
        List<Section> sections = new ArrayList<>(List.of(new Section(file, "", 0, new ArrayList<>())));
        for (Block block : file.blocks()) {
            if (block.hasTilde()) {
                splitAtTitles(file, block, sections);
            } else {
                sections.get(sections.size() - 1).blocks.add(block);
            }
        }
        return sections;
    }

    private static void splitAtTitles(TextFile file, Block block, List<Section> sections) {
        byte[] bytes = file.source().bytes(block.start(), block.length());
        int pieceStart = 0;
        int pieceLine = block.firstLine();
        int line = pieceLine;
        for (int start = 0; start < bytes.length; line++) {
            int first = start;
            // Joining two files can leave the first one's padding or the second one's byte-order mark here.
            while (first < bytes.length && !Block.isBreak(bytes[first]) && isPadding(bytes[first] & 0xFF)) {
                first++;
            }
            int end = first;
            while (end < bytes.length && !Block.isBreak(bytes[end])) {
                end++;
            }
            boolean isPair = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
            int next = Math.min(bytes.length, end + (isPair ? 2 : 1));
            if (first < end && bytes[first] == '~') {
                addPiece(sections, block, pieceStart, start, pieceLine, line);
                if (sections.size() > Limits.SECTIONS) {
                    throw new Refusal(line, "There are more than the limit of " + Limits.SECTIONS + " sections.");
                }
                String title = new String(bytes, first + 1, end - first - 1, file.charset());
                sections.add(new Section(file, title.stripTrailing(), line, new ArrayList<>()));
                pieceStart = next;
                pieceLine = line + 1;
            }
            start = next;
        }
        addPiece(sections, block, pieceStart, bytes.length, pieceLine, line);
    }

    private static boolean isPadding(int code) {
        return code <= ' ' || code == 0xEF || code == 0xBB || code == 0xBF;
    }

    private static void addPiece(List<Section> sections, Block of, int from, int to, int firstLine, int nextLine) {
        if (to > from) {
            Block piece = new Block(of.start() + from, to - from, firstLine, nextLine - firstLine, false, of.isAscii());
            sections.get(sections.size() - 1).blocks.add(piece);
        }
    }

    /** The title's first word, as written. */
    String name() {
        return title.strip().split("[\\s|]", 2)[0];
    }

    String key() {
        return name().toUpperCase(Locale.ROOT);
    }

    /** The key of the definition that a LAS 3.0 data section names after a bar, or nothing. */
    String association() {
        int bar = title.indexOf('|');
        return bar < 0
                ? ""
                : title.substring(bar + 1).strip().split("\\s", 2)[0].toUpperCase(Locale.ROOT);
    }

    long bytes() {
        return blocks.stream().mapToLong(Block::length).sum();
    }

    List<Line> lines() {
        return blocks.stream().flatMap(block -> lines(block).stream()).toList();
    }

    List<Line> lines(Block block) {
        List<Line> lines = new ArrayList<>();
        file.text(block).lines().forEach(text -> lines.add(new Line(block.firstLine() + lines.size(), text)));
        return lines;
    }

    /** The first lines that are neither blank nor comments. */
    List<Line> firstContent(int most) {
        List<Line> content = new ArrayList<>();
        for (int i = 0; i < blocks.size() && content.size() < most && (i < 2 || content.size() < 3); i++) {
            lines(blocks.get(i)).stream()
                    .filter(Line::isContent)
                    .limit((long) most - content.size())
                    .forEach(content::add);
        }
        return content;
    }

    /** The lines of the last block, which is enough to see how a section ends. */
    List<Line> lastLines() {
        return blocks.isEmpty() ? List.of() : lines(blocks.get(blocks.size() - 1));
    }
}
