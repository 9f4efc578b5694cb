package viexplorer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "base",
            "solver",
            "io",
            "language",
            "problems",
            "methods",
            "experiment",
            "theory",
            "studies",
            "lessons",
            "figures",
            "kinds",
            "cli",
            "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("viexplorer");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later =
                    LAYERS.stream().skip(layer + 1).map(ArchitectureTest::tree).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(tree(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(SOURCE);
    }

    /** The deprecated members are release 1's narrower ways, which only its programs need. */
    @Test
    void theAppLeavesDeprecatedMembersAlone() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> access.getTarget().isAnnotatedWith(Deprecated.class)
                                && access.getTargetOwner().getPackageName().startsWith("viexplorer"))
                        .filter(access -> !access.getOrigin().isAnnotatedWith(Deprecated.class)
                                && !access.getOriginOwner().isAnnotatedWith(Deprecated.class))
                        // The deprecated options are declared there.
                        .filter(access ->
                                !access.getOriginOwner().getSimpleName().endsWith("Options"))
                        .map(access -> access.getDescription()))
                .isEmpty();
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*Connection)")
                .check(SOURCE);
    }

    private static String tree(String layer) {
        return "viexplorer." + layer + "..";
    }
}
