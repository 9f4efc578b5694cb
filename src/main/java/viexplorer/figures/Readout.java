package viexplorer.figures;

import viexplorer.figures.internal.draw.Painter;

/** What a tool finds, in two lines above the plane: its verdict, and the numbers behind that. */
record Readout(String verdict, Ink ink, String detail) {
    static final double HEIGHT = 48;

    private static final double LARGE = 17;
    private static final double NORMAL = 15;

    void draw(Painter painter, double left, double room) {
        painter.text(verdict, left, 14, 0, fitting(verdict, LARGE, room), ink);
        painter.text(detail, left, 37, 0, fitting(detail, NORMAL, room), Ink.TEXT);
    }

    String inWords() {
        return verdict + " " + detail;
    }

    private static double fitting(String text, double size, double room) {
        return Math.max(1, Math.min(size, size * room / Painter.widthOf(text, size)));
    }
}
