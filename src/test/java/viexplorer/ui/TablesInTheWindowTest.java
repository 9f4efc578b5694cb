package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.problems.Recovery;

class TablesInTheWindowTest extends WindowTest {
    private static final String TABLE =
            "id,size,town,y\n#1,1.5,a,4\n#2,2.5,b,6\n#3,NA,a,9\n#4,5,b,11\n#5,3,a,5\nTotal,12,,35\n";

    @Test
    void whatIsLeftOutIsSaidBeforeAndAfterSolving() throws IOException {
        open(TABLE);
        String[] notes = {
            "In table.csv, 1 row was left out as a summary", "1 row of 5", "2 levels", "left out as labels"
        };
        assertThat(text("#import-notes")).contains(notes);
        click("#import-column-1");
        assertThat(text("#import-notes")).contains("1 column was ignored").doesNotContain("missing");
        click("#import-column-1");
        click("#import-open");
        assertThat(text("#data-notes")).contains(notes);
        assertThat(chart("#signal").data().rows())
                .map(row -> String.valueOf(row.get(0)))
                .contains("size", "town=b");
    }

    @Test
    void aStrayWordIsRefusedUntilItsColumnIsUnticked() throws IOException {
        Setup before = setup();
        open(TABLE.replace("NA", "big"));
        click("#import-open");
        assertThat(text("#import-mistake")).contains("line 4, column 2", "big");
        assertThat(setup()).isEqualTo(before);
        click("#import-column-1");
        click("#import-open");
        assertThat(setup().get(ProblemOptions.IGNORE)).containsExactly("size");
    }

    @Test
    void aColumnBesideItsTimeStampsIsOfferedAsASignal() throws IOException {
        open("when,volt\n10:00,1\n10:01,1\n10:02,-1\n10:03,-1\n");
        click("#import-open");
        assertThat(setup().get(ProblemOptions.SIGNAL).name()).isEqualTo("volt");
        assertThat(((Recovery) outcome().problem()).data().a().columns()).isEqualTo(4);
    }

    private void open(String table) throws IOException {
        answers.add(List.of(Files.writeString(folder.resolve("table.csv"), table)));
        act(stage::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.O);
    }
}
