import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the notices of the bundled libraries: who holds each and under what licence, then every licence and notice
 * text that the jars carry. It fails on a jar that the table does not list. Arguments: table, folder of jars, output.
 */
final class Notices {
    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        List<String[]> table = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
        StringBuilder out = new StringBuilder("Poreline bundles these libraries, unchanged, as separate jars in lib/.\n"
                + "The notices of the Java runtime, with the text of the GPL and its Classpath exception, are in the"
                + " runtime's folder legal/.\n\n");
        Map<String, List<String>> texts = new LinkedHashMap<>();
        try (Stream<Path> jars = Files.list(Path.of(arguments[1]))) {
            for (Path jar : jars.sorted().toList()) {
                String name = jar.getFileName().toString();
                String[] row = table.stream()
                        .filter(entry -> name.matches("(" + entry[0] + ")-\\d.*"))
                        .findFirst()
                        .orElseThrow(() -> new IOException(name + " is not listed in " + arguments[0]));
                if (!row[1].isEmpty()) {
                    out.append(name + "\n    " + row[1] + ". " + row[2] + ". Source: " + row[3] + "\n");
                    collect(jar, texts);
                }
            }
        }
        // Some jars carry no copy of their licence; Debian keeps these.
        for (String licence : List.of("LGPL-2.1", "MPL-1.1", "BSD")) {
            Path copy = Path.of("/usr/share/common-licenses", licence);
            if (Files.exists(copy)) {
                texts.put(Files.readString(copy), List.of("the libraries under " + licence));
            }
        }
        texts.forEach((text, names) -> out.append("\n==== For " + String.join(", ", names) + "\n\n" + text + "\n"));
        Files.writeString(Path.of(arguments[2]), out);
    }

    private static void collect(Path jar, Map<String, List<String>> texts) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && entry.getName().matches("(?i).*(licen[sc]e|notice)[^/.]*(\\.txt|\\.md)?")) {
                    String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    texts.computeIfAbsent(text.strip(), key -> new ArrayList<>())
                            .add(jar.getFileName().toString());
                }
            }
        }
    }
}
