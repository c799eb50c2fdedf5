package org.bihua.studio;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.bihua.studio.ui.Worker;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ENGINE = "org.bihua.engine..";
    private static final String PROJECTS = "org.bihua.projects..";
    private static final String STUDIO = "org.bihua.studio..";
    private static final String CLI = "org.bihua.studio.cli";
    private static final String[] TOOLKIT = {
        "javafx..", "org.controlsfx..", "atlantafx..", "org.kordamp..", "javax.swing.."
    };
    private static final String[] SQL = {"java.sql..", "javax.sql..", "org.h2..", "org.jdbi..", "org.flywaydb.."};
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bihua");

    @Test
    void theStudioUsesProjectsAndProjectsUseTheEngine() {
        forbid(ENGINE, PROJECTS, STUDIO);
        forbid(PROJECTS, STUDIO);
    }

    @Test
    void onlyTheWindowSeesTheToolkit() {
        forbid(ENGINE, TOOLKIT);
        forbid(PROJECTS, TOOLKIT);
        forbid(CLI, TOOLKIT);
    }

    @Test
    void onlyTheOpenCommandReachesTheWindow() {
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .and()
                .doNotHaveSimpleName("OpenCommand")
                .should()
                .dependOnClassesThat(resideInAPackage(STUDIO).and(resideOutsideOfPackage(CLI)))
                .check(PRODUCT);
    }

    @Test
    void theWindowLeavesThreadsAndWaitingToItsWorkers() {
        noClasses()
                .that(resideInAPackage(STUDIO).and(resideOutsideOfPackage(CLI)))
                .and()
                .doNotBelongToAnyOf(Worker.class)
                .and()
                .doNotHaveSimpleName("Opening") // It runs before there is a JavaFX thread to answer on.
                .should()
                .dependOnClassesThat(assignableTo(Future.class).or(assignableTo(Executor.class)))
                .orShould()
                .callMethod(Thread.class, "sleep", long.class)
                .orShould()
                .callMethod(Thread.class, "start")
                .check(PRODUCT);
    }

    @Test
    void onlyProjectsSpeakSql() {
        forbid(ENGINE, SQL);
        forbid(STUDIO, SQL);
        forbid("org.bihua.projects.formats", SQL);
    }

    @Test
    void linesAreFoundWithoutAClassifier() {
        forbid("org.bihua.engine.image", "org.bihua.engine.classify", "org.bihua.engine.decode");
        forbid("org.bihua.engine.layout", "org.bihua.engine.classify", "org.bihua.engine.decode");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.bihua.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(PRODUCT);
    }
}
