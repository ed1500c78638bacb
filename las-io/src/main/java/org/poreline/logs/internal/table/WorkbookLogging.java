package org.poreline.logs.internal.table;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * The .xls library logs through Log4j. With no provider, Log4j complains on standard output and then uses its simple
 * one. Naming that one spares the complaint. A program that has set up Log4j is left as it is.
 */
public final class WorkbookLogging {
    private static final String SIMPLE_PROVIDER = "org.apache.logging.log4j.simple.internal.SimpleProvider";

    private WorkbookLogging() {}

    /** Call it before the library is first used. */
    public static void prepare() {
        if (!isSetUp()) {
            System.setProperty("log4j.provider", SIMPLE_PROVIDER);
        }
    }

    private static boolean isSetUp() {
        boolean hasFile = Stream.of(
                        WorkbookLogging.class.getClassLoader(),
                        Thread.currentThread().getContextClassLoader())
                .map(loader -> loader == null ? ClassLoader.getSystemClassLoader() : loader)
                .anyMatch(loader -> Stream.of(
                                "META-INF/services/org.apache.logging.log4j.spi.Provider",
                                "META-INF/log4j-provider.properties",
                                "log4j2.component.properties")
                        .anyMatch(name -> loader.getResource(name) != null));
        return hasFile
                || Stream.concat(
                                System.getProperties().stringPropertyNames().stream(),
                                System.getenv().keySet().stream())
                        .anyMatch(key -> key.toLowerCase(Locale.ROOT).matches("log4j.*(provider|context.?factory)"));
    }
}
