package org.gusset.bench.campus;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.gusset.bench.kit.Browser;
import org.gusset.bench.kit.Database;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/** Sets what students were told beside what is stored, and the stored submissions beside the gradebook page. */
public final class Audit {
    /** The credit is worked out again from the verdicts, with nothing taken from the row of work. */
    private static final String STORED = """
            select w.item_id, w.account_id, s.number, p.fingerprint, p.credit
            from work w join submission s on s.work_id = w.id, lateral (
                select string_agg(typed || '=' || verdict, ';' order by place) as fingerprint,
                       sum(case when verdict in ('CORRECT', 'FOLLOW_THROUGH') then marks else 0 end) / sum(marks) as credit
                from rows from (jsonb_to_recordset(s.parts) as (typed text, verdict text, marks float8))
                     with ordinality as part (typed, verdict, marks, place)) p
            where %s order by w.id, s.number""";

    /** The page prints two decimal places. */
    private static final double ROUNDING = 0.00501;

    private final Course course;
    private final List<Student> students;
    private final int[][] stored;
    private final double[][] lastCredit;
    private int acknowledged;
    private int lost;
    private int extra;
    private int altered;
    private int wrongMarks;

    /** Nobody may be submitting, and everything that was sent must have been acknowledged. */
    public Audit(Course course, List<Student> students, Database database, Browser lecturer, int port)
            throws SQLException, IOException {
        this.course = course;
        this.students = students;
        this.stored = new int[course.students()][course.items()];
        this.lastCredit = new double[course.students()][course.items()];
        database.eachRow(Report.format(STORED, course.ownsWork()), this::replay);
        try (Line line = Line.compressed(port)) {
            Document gradebook = lecturer.get(line, "/courses/" + course.id() + "/marks")
                    .expect(200, "Marks")
                    .page();
            for (int student = 0; student < course.students(); student++) {
                count(student);
                compare(student, gradebook.getElementById("student-" + Course.account(student)));
            }
        }
    }

    private void replay(ResultSet row) throws SQLException {
        int item = (int) (row.getLong("item_id") - course.item(0));
        int student = (int) (row.getLong("account_id") - Course.account(0));
        int number = ++stored[student][item];
        lastCredit[student][item] = row.getDouble("credit");
        String sent = students.get(student).attempt(item, number).fingerprint();
        if (row.getInt("number") != number || !row.getString("fingerprint").equals(sent)) {
            altered++;
        }
    }

    private void count(int student) {
        for (int item = 0; item < course.items(); item++) {
            int told = students.get(student).acknowledged(item);
            acknowledged += told;
            lost += Math.max(0, told - stored[student][item]);
            extra += Math.max(0, stored[student][item] - told);
        }
    }

    private void compare(int student, @Nullable Element row) {
        Elements cells = row == null ? new Elements() : row.select("td.number");
        for (int set = 0; set < course.sets(); set++) {
            double replayed = 0;
            for (int item = 0; item < course.itemsInASet(); item++) {
                replayed += Course.WEIGHT * lastCredit[student][set * course.itemsInASet() + item];
            }
            if (set >= cells.size() || Math.abs(marks(cells.get(set)) - replayed) > ROUNDING) {
                wrongMarks++;
            }
        }
    }

    /** A cell with nothing submitted holds a dash or a word. */
    private static double marks(Element cell) {
        String first = cell.text().split(" ", 2)[0];
        return first.matches("[\\d.]+") ? Double.parseDouble(first) : 0;
    }

    public void addTo(Report report, String what) {
        report.row(
                what,
                Report.format(
                        "%,d acknowledged: %d lost, %d extra, %d with other text or verdicts; %d of %,d gradebook"
                                + " cells differ from a replay",
                        acknowledged, lost, extra, altered, wrongMarks, course.students() * course.sets()),
                "each stored once",
                acknowledged > 0 && lost + extra + altered + wrongMarks == 0);
    }
}
