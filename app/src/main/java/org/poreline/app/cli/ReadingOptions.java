package org.poreline.app.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.ReadOptions;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves ambiguous. */
final class ReadingOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1251.")
    private @Nullable Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark, where it is ambiguous.")
    private ReadOptions.DecimalMark decimalMark = ReadOptions.DecimalMark.DETECT;

    ReadOptions options() {
        return ReadOptions.DEFAULT.withEncoding(encoding).withDecimalMark(decimalMark);
    }
}
