//! Writes a `tabular` as a LaTeX user would. The marks that label it come from the preamble's hooks.

use super::writer::{Writer, channels, put, short};
use crate::error::Result;
use crate::synth::drawing::{
    Across, BLACK, Color, Down, Emphasis, Entry, EntryText, Format, MARK_RISE, MARK_SCALE, Row,
    RuleCommand, STRUT_HEIGHT, Tabular,
};
use crate::synth::fonts::Font;

/// In points. A `\multirow` that is off by less is not corrected.
const NEGLIGIBLE: f32 = 0.5;

impl Writer<'_> {
    /// `x` is the place of its anchor, and `y` that of its top.
    pub(super) fn tabular(&mut self, tabular: &Tabular, x: f64, y: f64) -> Result<()> {
        let outer_font = self.font;
        self.is_in_tabular = true;
        let result = TabularWriter { out: self, tabular }.write(x, y);
        (self.font, self.is_in_tabular) = (outer_font, false);
        result
    }
}

struct TabularWriter<'a, 'b> {
    out: &'a mut Writer<'b>,
    tabular: &'a Tabular,
}

fn rgb(color: Color) -> String {
    let [red, green, blue] = channels(color);
    format!("[rgb]{{{red},{green},{blue}}}")
}

fn letter(alignment: Across) -> char {
    ['l', 'c', 'r'][alignment as usize]
}

impl TabularWriter<'_, '_> {
    /// A length on the page, as it must be written before scaling.
    fn length(&self, points: f32) -> f64 {
        short(points / self.tabular.scale)
    }

    fn font(&self, emphasis: Emphasis) -> Font {
        emphasis.font(self.tabular.family, self.tabular.size / self.tabular.scale)
    }

    fn write(&mut self, x: f64, y: f64) -> Result<()> {
        let tabular = self.tabular;
        let (count, regular) = (tabular.columns.len(), self.font(Emphasis::Plain));
        let (leading, padding) = (self.length(tabular.leading), self.length(tabular.padding));
        let anchor = letter(tabular.anchor);
        put!(self.out, "\\TsTabular{{{x}}}{{{y}}}{{{anchor}}}{{{count}}}{{{leading}}}\\TsMath");
        self.out.math_sizes(regular);
        put!(self.out, "%\n\\TsFaces");
        for emphasis in [Emphasis::Plain, Emphasis::Bold, Emphasis::Italic] {
            put!(self.out, "{{{}}}", self.out.fonts.face(self.font(emphasis)).tex_name);
        }
        let (mark_size, rise) = (regular.scaled(MARK_SCALE).size, short(MARK_RISE * regular.size));
        put!(self.out, "{{{}}}{{{mark_size}}}{{{rise}}}%\n", regular.size);
        let stretch = (f64::from(tabular.pitch / tabular.leading) * 1000.0).round() / 1000.0;
        put!(self.out, "\\tabcolsep={padding}bp \\arrayrulewidth={}bp ", short(tabular.pen.width));
        put!(self.out, "\\def\\arraystretch{{{stretch}}}");
        if tabular.pen.color != BLACK {
            put!(self.out, "\\arrayrulecolor{}", rgb(tabular.pen.color));
        }
        let is_scaled = tabular.scale != 1.0;
        if is_scaled {
            put!(self.out, "\\scalebox{{{:.5}}}{{", tabular.scale);
        }
        put!(self.out, "%\n\\begin{{tabular}}{{");
        for (column, format) in tabular.columns.iter().enumerate() {
            self.format(format, column..column + 1);
        }
        put!(self.out, "}}\n");
        tabular.rows.iter().try_for_each(|row| self.row(row))?;
        self.rules(&tabular.bottom_rules);
        put!(self.out, "\\end{{tabular}}{}\\TsEndTabular", if is_scaled { "}" } else { "" });
        Ok(())
    }

    fn format(&mut self, format: &Format, columns: std::ops::Range<usize>) {
        let flush = |is_outer: bool| if is_outer && self.tabular.flush { "@{}" } else { "" };
        put!(self.out, "{}{}", flush(columns.start == 0), "|".repeat(format.left));
        match format.paragraph {
            None => self.out.tex.push(letter(format.alignment)),
            Some(paragraph) => {
                let declaration =
                    ["raggedright", "centering", "raggedleft"][format.alignment as usize];
                if !paragraph.justified || format.alignment != Across::Left {
                    put!(self.out, ">{{\\{declaration}\\arraybackslash}}");
                }
                let (kind, width) =
                    (['p', 'm', 'b'][paragraph.vertical as usize], self.length(paragraph.width));
                put!(self.out, "{kind}{{{width}bp}}");
            }
        }
        let is_last = columns.end == self.tabular.columns.len();
        put!(self.out, "{}{}", "|".repeat(format.right), flush(is_last));
    }

    fn rules(&mut self, commands: &[RuleCommand]) {
        for command in commands {
            match command {
                RuleCommand::Hline => put!(self.out, "\\hline"),
                RuleCommand::Toprule => put!(self.out, "\\toprule"),
                RuleCommand::Midrule => put!(self.out, "\\midrule"),
                RuleCommand::Bottomrule => put!(self.out, "\\bottomrule"),
                RuleCommand::Addlinespace => put!(self.out, "\\addlinespace"),
                RuleCommand::Cline(columns) => {
                    put!(self.out, "\\cline{{{}-{}}}", columns.start + 1, columns.end)
                }
                RuleCommand::Cmidrule { columns, trimmed } => {
                    // Where there is no padding, there is nothing to trim.
                    let side = |name, is_outer: bool| {
                        if is_outer && self.tabular.flush { "" } else { name }
                    };
                    let left = side("l", columns.start == 0);
                    let right = side("r", columns.end == self.tabular.columns.len());
                    let trim = if *trimmed { format!("({left}{right})") } else { String::new() };
                    put!(self.out, "\\cmidrule{trim}{{{}-{}}}", columns.start + 1, columns.end);
                }
            }
        }
        if !commands.is_empty() {
            self.out.tex.push('\n');
        }
    }

    fn row(&mut self, row: &Row) -> Result<()> {
        self.rules(&row.rules);
        let row_fill = row.entries[0]
            .fill
            .filter(|&fill| row.entries.iter().all(|entry| entry.fill == Some(fill)));
        if let Some(fill) = row_fill {
            put!(self.out, "\\rowcolor{} ", rgb(fill));
        }
        for entry in &row.entries {
            if entry.columns.start > 0 {
                self.out.tex.push_str(" & ");
            }
            self.entry(entry, row_fill)?;
        }
        self.out.tex.push_str(" \\\\\n");
        Ok(())
    }

    fn entry(&mut self, entry: &Entry, row_fill: Option<Color>) -> Result<()> {
        let is_multicolumn =
            entry.columns.len() > 1 || entry.format != self.tabular.columns[entry.columns.start];
        if is_multicolumn {
            put!(self.out, "\\multicolumn{{{}}}{{", entry.columns.len());
            self.format(&entry.format, entry.columns.clone());
            put!(self.out, "}}{{");
        }
        if let Some(fill) = entry.fill.filter(|_| row_fill.is_none()) {
            put!(self.out, "\\cellcolor{}", rgb(fill));
        }
        if let Some(text) = &entry.text {
            self.text(text, &entry.format)?;
        }
        if is_multicolumn {
            self.out.tex.push('}');
        }
        Ok(())
    }

    fn text(&mut self, text: &EntryText, format: &Format) -> Result<()> {
        self.indent(text);
        let mut open = 0;
        if let Some(multirow) = text.multirow {
            put!(self.out, "\\multirow{{{}}}{{*}}", multirow.rows);
            if multirow.raise.abs() >= NEGLIGIBLE {
                let raise = self.length(multirow.raise);
                put!(self.out, "[{raise}bp]");
            }
            self.out.tex.push('{');
            open += 1;
        }
        if text.turned {
            put!(self.out, "\\rotatebox{{90}}{{");
            open += 1;
        }
        let is_stack = format.paragraph.is_none() && text.lines.len() > 1;
        if is_stack {
            let vertical = if text.turned { Down::Bottom } else { text.vertical };
            let alignment = letter(if text.turned { Across::Left } else { format.alignment });
            put!(self.out, "\\makecell[{}{alignment}]{{", ['t', 'c', 'b'][vertical as usize]);
            open += 1;
        }
        for (index, line) in text.lines.iter().enumerate() {
            if index > 0 {
                self.out.tex.push_str(if is_stack { " \\\\ " } else { "\\par " });
            }
            if index > 0 && !is_stack {
                self.indent(text);
            }
            self.line(line, text, index + 1 == text.lines.len())?;
        }
        self.out.tex.push_str(&"}".repeat(open));
        if text.pad > 0.0 {
            let pad = self.length(text.pad);
            put!(self.out, "\\kern{pad}bp\\relax");
        }
        Ok(())
    }

    /// Makes room for a formula that is higher or deeper than its row.
    fn strut(&mut self, height: f32, depth: f32) {
        let pitch = self.tabular.pitch / self.tabular.scale;
        if height > STRUT_HEIGHT * pitch || depth > (1.0 - STRUT_HEIGHT) * pitch {
            put!(self.out, "\\rule[{}bp]{{0pt}}{{{}bp}}", short(-depth), short(height + depth));
        }
    }

    fn indent(&mut self, text: &EntryText) {
        let (indent, hang) = (self.length(text.indent), self.length(text.hang));
        if hang > 0.0 {
            put!(self.out, "\\hangindent={hang}bp ");
        }
        if indent > 0.0 {
            put!(self.out, "\\hspace{{{indent}bp}}");
        }
    }

    fn line(&mut self, line: &str, text: &EntryText, is_last: bool) -> Result<()> {
        let font = self.font(text.emphasis);
        let mut open = 0;
        if text.color != BLACK {
            put!(self.out, "\\textcolor{}{{", rgb(text.color));
            open += 1;
        }
        if text.emphasis != Emphasis::Plain && !line.is_empty() {
            let command = if text.emphasis == Emphasis::Bold { "textbf" } else { "textit" };
            put!(self.out, "\\{command}{{");
            open += 1;
        } else if line.starts_with(['[', '*', '(']) {
            // The command before it would take this for an argument.
            self.out.tex.push_str("{}");
        }
        self.out.font = Some((font, None));
        self.out.text(line, font)?;
        if text.turned {
            self.out.tex.push_str("\\,");
        }
        if let Some(math) = text.math.as_ref().filter(|_| is_last) {
            put!(self.out, "{}${}$", if line.is_empty() { "" } else { " " }, math.latex.trim());
            self.strut(math.height * font.size, math.depth * font.size);
        }
        if let Some(mark) = text.mark.as_ref().filter(|_| is_last) {
            let small = font.scaled(MARK_SCALE);
            self.out.tex.push_str("\\textsuperscript{");
            self.out.font = Some((small, None));
            self.out.text(mark, small)?;
            open += 1;
        }
        self.out.tex.push_str(&"}".repeat(open));
        // A character from another font leaves that one in force for the next paragraph.
        if open == 0 && !is_last {
            self.out.set_font(font);
        }
        Ok(())
    }
}
