package viexplorer.ui.internal.editor;

import javafx.scene.Node;
import javafx.scene.control.*;
import javafx.scene.layout.*;
import viexplorer.language.Dialect;
import viexplorer.ui.common.Controls;

/** The language on a card. Each line is what to type, a bar, and what it means. */
final class Reference {
    private static final String METHOD = """
            x = … | The lines run once an iteration. The last x is the next iterate.
            x, x_prev, x0, k | This iterate, the last, the first, and the count from 0
            F(v), P(v) | The field, and the projection onto C. Repeating F(v) is free.
            search(w) | The step β that the chosen step rule gives at w
            L | The Lipschitz constant of F, or an estimate of it
            gamma, nu, alpha | The shared sliders; cap(alpha) caps the inertia
            state y = x | Set once, and kept from one iteration to the next
            """;

    private static final String PROBLEM = """
            F(x) = M x + q | The field
            set box(0, inf) | C. Or space, orthant, ball(centre, r), l1ball(r), simplex(total), halfspace(a, b)
            set … on 1:3, … | A product of sets
            start zeros(n) | The start, whose length is the dimension
            solution [1, 2] | A known solution; there may be several
            f(x) = … | An objective whose gradient is F
            report p(x) = … | A number for the results and the chart
            suggest alpha = 0.8 | A default that suits this problem
            show bars("output") | The picture. Or curve("t" = t, "u" = u), or triangle("mix")
            uniform(a, b, m, n) | Random numbers from the seed, as are normal(m, n)
            load("data.mat#A") | An array from a file beside this one
            """;

    private static final String BOTH = """
            param a = 1 in 0..2 | A slider; param integer makes a whole one
            g(u, v) = … | A function, of earlier lines only
            2x, beta F(x), A' y | Products. 1/2L is L/2: write 1/(2L).
            if(a > b, c, d) | Evaluates only the branch that it takes
            [1, 2; 3, 4], x[1:3] | A matrix, and a part; indices count from 1
            dot(u, v), norm(v) | And norm1, sum, min, max, cumsum, reverse, join, shift, length
            zeros(n), ones(n) | And range, eye, diag, triu
            sqrt(v), abs(v) | And sign, floor, exp, ln, sin, cos, tan and others, entry by entry
            # Title | The first comment is the name
            """;

    private Reference() {}

    static Node of(Dialect dialect) {
        GridPane grid = Controls.styled(new GridPane(), "reference");
        ((dialect.equals(Dialect.METHOD) ? METHOD : PROBLEM) + BOTH).lines().forEach(line -> {
            int bar = line.indexOf('|');
            Label meaning = Controls.sentence("remark");
            meaning.setText(line.substring(bar + 2));
            grid.addRow(
                    grid.getRowCount(),
                    Controls.styled(Controls.label(line.substring(0, bar - 1)), "to-type"),
                    meaning);
        });
        ScrollPane card = Controls.named("reference", new ScrollPane(grid));
        card.setFitToWidth(true);
        return card;
    }
}
