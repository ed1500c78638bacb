package org.poreline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.poreline.method.Method;

class ArchitectureTest {
    private static final String APP = "org.poreline.app..";
    private static final String LOGS = "org.poreline.logs..";
    private static final String WELL_IO = "org.poreline.wellio..";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.poreline");

    @Test
    void theEngineKnowsNoFilesScreensOrJson() {
        noClasses()
                .that()
                .resideOutsideOfPackages(APP, LOGS, WELL_IO)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        APP, LOGS, WELL_IO, "java.io..", "java.nio.file..", "java.awt..", "javafx..", "com.fasterxml..")
                .check(CLASSES);
    }

    @Test
    void lasIoKnowsNoPhysics() {
        classes()
                .that()
                .resideInAPackage("org.poreline..")
                .and()
                .resideOutsideOfPackage(LOGS)
                .should()
                .onlyHaveDependentClassesThat()
                .resideOutsideOfPackage(LOGS)
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.poreline.app.window..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(CLASSES);
    }

    @Test
    void onlyLasIoUsesItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(LOGS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.poreline.logs.internal..")
                .check(CLASSES);
    }

    @Test
    void storageDoesNotDependOnOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.poreline.app.project..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.poreline.app.print..", "org.poreline.app.export..", "org.poreline.app.report..")
                .check(CLASSES);
    }

    @Test
    void methodsLiveInTheEngine() {
        noClasses()
                .that()
                .resideInAPackage(APP)
                .should()
                .implement(Method.class)
                .check(CLASSES);
    }
}
