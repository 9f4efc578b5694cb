package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTableTest {
    @TempDir
    Path folder;

    @Test
    void textMattersOnlyInAColumnThatIsAskedFor() {
        DataTable table = read("name,x\n\"Ann,\nB.\",1\nBo,2\n");
        assertThat(table.column("x")).containsExactly(1, 2);
        assertThat(table.notes()).isEmpty();
        assertThat(table.isNumeric("name")).isFalse();
        assertRefused(() -> table.column("name"), "line 2, column 1 (\"name\")", "text");
        assertRefused(() -> table.column("z"), "no column named \"z\"", "\"name\", \"x\"");
    }

    @Test
    void labelsBesideAMissingValueAreNoHeader() {
        DataTable table = read(",kind,y\nann,a,NA\nbo,b,2\ncy,c,3\n");
        assertThat(table.names()).containsExactly("kind", "y");
        assertRefused(() -> table.column("y"), "line 2, column 3", "missing");
    }

    @Test
    void aColumnMayBeNamedLikeAMissingValue() {
        assertThat(read("Glass\nRI,Na,Mg\n1,2,3\n4,5,6\n").column("Na")).containsExactly(2, 5);
    }

    @Test
    void everyColumnGetsANameOfItsOwn() {
        assertThat(read("x,x,,y\n1,2,3,4\n").names()).containsExactly("x", "x (column 2)", "column 3", "y");
    }

    @Test
    void aHeaderMayHoldNumbers() {
        assertThat(read("y,400,410\n1,2,3\n4,5,6\n").column("410")).containsExactly(3, 6);
    }

    @Test
    void recognisesRowNumbers() {
        DataTable table = read("n,id,x,name\n1,10,1,a\n2,20,2,b\n3,35,4,c\n");
        assertThat(table.names()).filteredOn(table::looksLikeRowNumbers).containsExactly("n", "id");
    }

    @Test
    void columnsWithoutAHeaderGoByTheirNumbers() {
        DataTable table = read("1,2\n3,4\n");
        assertThat(table.column(table.resolve("2"))).containsExactly(2, 4);
        assertThat(table.notes()).singleElement().asString().contains("no header");
        assertRefused(() -> read(("1,".repeat(1000) + "1\n").repeat(2)), "no header", "1,000 columns", "line 1");
    }

    @Test
    void aNameMatchesInAnotherCaseOnlyWhereOneFits() {
        DataTable table = read("Age,t,T,ab,AB\n1,2,3,4,5\n");
        assertThat(table.resolve("age")).isEqualTo("Age");
        assertThat(table.resolve("T")).isEqualTo("T");
        assertRefused(() -> table.resolve("Ab"), "no column named \"Ab\"");
    }

    @Test
    void refusesTwoHeaders() {

        assertRefused(() -> read("a,b\nkg,m\n1,2\n3,4\n"), "line 1 and line 2 both look like the header");
    }

    @Test
    void anArrayFileIsNoTable() {
        Path file = Fixtures.write(folder.resolve("a.npy"), Fixtures.npyVector(1, 2));
        assertRefused(() -> DataTable.read(new ArrayReference(file, "")), "not a table");
    }

    private DataTable read(String text) {
        return DataTable.read(new ArrayReference(Fixtures.write(folder.resolve("t.csv"), text), ""));
    }
}
