package org.manwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> isMainSource(location.asURI().toString()))
            .importPackages("org.manwright");

    private static boolean isMainSource(String classFile) {
        String source = classFile.replaceFirst(".*/(org/manwright/[^$.]*).*", "src/main/java/$1.java");
        return Files.exists(Path.of(source));
    }

    @Test
    void importsPointOneWay() {
        slices().matching("org.manwright.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyAsciidocAndPdfKnowAsciidoctor() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.manwright..asciidoc..", "..internal.pdf..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.asciidoctor..", "org.jruby..")
                .check(CLASSES);
    }

    @Test
    void shellAndGitKnowNothingOfDocuments() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.shell..", "..internal.git..", "..internal.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.model..", "..internal.source..", "..internal.project..", "..internal.examples..")
                .check(CLASSES);
    }

    @Test
    void embeddedEngineStartsNoProcessAndOpensNoSocket() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.shell..", "..internal.git..", "..engine.embedded..")
                .should()
                .accessClassesThat()
                .haveNameMatching(
                        "java\\.lang\\.ProcessBuilder|java\\.net\\.(Socket|ServerSocket|URLConnection|http\\..*)")
                .check(CLASSES);
    }
}
