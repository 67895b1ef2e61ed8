//! Text files as people save them.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use crate::error::{AtPath, Error, Result, Warning};

/// A code page is guessed from this many bytes, so that a huge file costs no more than a small one.
const SAMPLE_BYTES: usize = 1 << 20;
/// Tells the detector that text in Latin letters is Western European. It is made for prose, and would
/// otherwise read £5 in a table as the Polish Ł5.
const WESTERN_DOMAIN: &[u8] = b"uk";
const BYTE_ORDER_MARK: char = '\u{feff}';
/// DOS programs end a file with it.
const END_OF_FILE: char = '\u{1a}';

/// Reads a text file into a string with `\n` line ends and no byte-order mark. A file that is not
/// Unicode is read in the code page that it declares, or else in a guessed one, with a warning.
pub(crate) fn read_text(path: &Path, warnings: &mut Vec<Warning>) -> Result<String> {
    let bytes = std::fs::read(path).at_path(path)?;
    let mut guessed = Vec::new();
    let code_page = code_page_of(path, bytes.as_slice(), usize::MAX, &mut guessed).at_path(path)?;
    let (text, encoding, is_malformed) = code_page.unwrap_or(UTF_8).decode(&bytes);
    // UTF-16 without its mark would pass for UTF-8 with a zero after each letter.
    if is_malformed || text.chars().take(2).any(|letter| letter == '\0') {
        return Err(not_valid(encoding).in_file(path));
    }
    warnings.extend(guessed);
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(END_OF_FILE);
    if !text.contains('\r') {
        return Ok(text.to_owned());
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// The lines of JSON that are not blank, each with its number. JSON is Unicode, so a line that is
/// not is an error of its own, which names it.
pub(crate) fn read_lines(
    path: &Path,
) -> Result<impl Iterator<Item = (usize, Result<String>)> + use<>> {
    let lines = (1..).zip(TextLines::new(path, None, usize::MAX)?);
    Ok(lines.filter(|(_, line)| !line.as_ref().is_ok_and(|line| line.trim().is_empty())))
}

/// The lines that [`read_text`] would give, in flat memory. Its errors name their line.
pub(crate) struct TextLines {
    path: PathBuf,
    lines: ByteLines<BufReader<DecodeReaderBytes<File, Vec<u8>>>>,
    count: usize,
    has_failed: bool,
}

impl TextLines {
    /// A line over `max_bytes` is an error, and the last item.
    pub(crate) fn open(path: &Path, max_bytes: usize, warnings: &mut Vec<Warning>) -> Result<Self> {
        let reader = BufReader::new(File::open(path).at_path(path)?);
        let code_page = code_page_of(path, reader, max_bytes, warnings).at_path(path)?;
        Self::new(path, code_page, max_bytes)
    }

    fn new(path: &Path, code_page: Option<&'static Encoding>, max_bytes: usize) -> Result<Self> {
        let file = File::open(path).at_path(path)?;
        // UTF-8 passes unchanged, so that a bad line can be refused.
        let decoded =
            DecodeReaderBytesBuilder::new().encoding(code_page).utf8_passthru(true).build(file);
        let lines = ByteLines::new(BufReader::new(decoded), max_bytes);
        Ok(Self { path: path.to_owned(), lines, count: 0, has_failed: false })
    }

    fn next_line(&mut self) -> Result<Option<String>> {
        let read = self.lines.next_line();
        self.has_failed = read.is_err();
        let Some(bytes) = read.at_path(&self.path)? else { return Ok(None) };
        let max_bytes = self.lines.max_bytes;
        if bytes.len() > max_bytes {
            self.has_failed = true;
            return Err(Error::new(format!("is over the limit of {max_bytes} bytes"))
                .hint("give a PDF, an image or plain text"));
        }
        let line = str::from_utf8(&bytes).map_err(|_| not_valid(UTF_8))?;
        Ok(Some(line.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(END_OF_FILE).to_owned()))
    }
}

impl Iterator for TextLines {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        self.count += 1;
        let line = self.next_line().transpose()?;
        Some(line.map_err(|error| error.at(format!("line {}", self.count)).in_file(&self.path)))
    }
}

/// Lines that end in `\n`, `\r`, `\r\n` or `\r\r\n`. The standard library knows only two of these.
struct ByteLines<R> {
    reader: R,
    max_bytes: usize,
    /// Blank lines whose ends have been read already.
    blanks_ahead: usize,
}

impl<R: BufRead> ByteLines<R> {
    fn new(reader: R, max_bytes: usize) -> Self {
        Self { reader, max_bytes, blanks_ahead: 0 }
    }

    /// Without its end. A line that is longer than `max_bytes` is cut off somewhere past that.
    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        if self.blanks_ahead > 0 {
            self.blanks_ahead -= 1;
            return Ok(Some(line));
        }
        while line.len() <= self.max_bytes {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                let is_end = line.is_empty() || line == [END_OF_FILE as u8];
                return Ok((!is_end).then_some(line));
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            line.extend_from_slice(&buffer[..length]);
            self.reader.consume(length);
            if end.is_some() {
                self.blanks_ahead = self.skip_line_ends()? - 1;
                break;
            }
        }
        Ok(Some(line))
    }

    /// Skips any number of `\r` and one `\n`, and tells how many lines these end.
    fn skip_line_ends(&mut self) -> io::Result<usize> {
        let mut returns: usize = 0;
        while self.skip(b'\r')? {
            returns += 1;
        }
        Ok(if self.skip(b'\n')? { returns.saturating_sub(2) + 1 } else { returns })
    }

    fn skip(&mut self, byte: u8) -> io::Result<bool> {
        let is_next = self.reader.fill_buf()?.first() == Some(&byte);
        self.reader.consume(usize::from(is_next));
        Ok(is_next)
    }
}

/// `None` for Unicode, which is UTF-8 or has a byte-order mark. `reader` gives the bytes of `path`.
fn code_page_of(
    path: &Path,
    mut reader: impl BufRead,
    max_bytes: usize,
    warnings: &mut Vec<Warning>,
) -> io::Result<Option<&'static Encoding>> {
    let start = reader.fill_buf()?;
    if Encoding::for_bom(start).is_some() {
        return Ok(None);
    }
    let declared = declared_code_page(start);
    let mut lines = ByteLines::new(reader, max_bytes);
    let mut number = 1;
    let mut sample = loop {
        match lines.next_line()? {
            Some(line) if line.len() > max_bytes => return Ok(None),
            Some(line) if str::from_utf8(&line).is_err() => break line,
            Some(_) => number += 1,
            None => return Ok(None),
        }
    };
    if declared.is_some() {
        return Ok(declared);
    }
    sample.push(b'\n');
    lines.reader.take(SAMPLE_BYTES as u64).read_to_end(&mut sample)?;

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE_BYTES);
    let code_page = detector.guess(Some(WESTERN_DOMAIN), Utf8Detection::Deny);
    let warning = Error::new(format!("is not UTF-8, and is read as {}", code_page.name()))
        .hint("save it as UTF-8 if letters come out wrong");
    warnings.push(warning.at(format!("line {number}")).in_file(path));
    Ok(Some(code_page))
}

/// What XML's declaration or HTML's `meta` element states.
fn declared_code_page(bytes: &[u8]) -> Option<&'static Encoding> {
    /// As far as browsers look.
    const HEAD: usize = 1024;
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD)]).to_ascii_lowercase();
    let in_xml = || head.strip_prefix("<?xml")?.split_once("encoding=");
    let in_html = || head.split_once("<meta")?.1.split_once("charset=");
    let (_, value) = in_xml().or_else(in_html)?;
    let label =
        value.trim_start_matches(['"', '\'']).split(['"', '\'', ' ', '/', '>', ';']).next()?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| *encoding != UTF_8)
}

fn not_valid(encoding: &'static Encoding) -> Error {
    Error::new(format!("is not valid {}", encoding.name())).hint("save it as UTF-8")
}

/// A file that holds `content` until it is dropped.
#[cfg(test)]
pub(crate) fn file_of(content: impl AsRef<[u8]>) -> tempfile::NamedTempFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    file
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

    use super::*;

    /// Both whole and line by line.
    fn assert_reads_as(bytes: &[u8], text: &str, warning_count: usize) {
        let file = file_of(bytes);
        let mut warnings = Vec::new();
        assert_eq!(read_text(file.path(), &mut warnings).unwrap(), text);
        assert_eq!(warnings.len(), warning_count);
        let lines = TextLines::open(file.path(), 100, &mut warnings).unwrap();
        assert_eq!(lines.map(Result::unwrap).collect::<Vec<_>>(), text.lines().collect::<Vec<_>>());
    }

    #[test]
    fn unicode_with_any_mark_and_line_end_gives_the_same_text() {
        let text = "Le café était fermé.\n\n\nFin\n";
        for line_end in ["\n", "\r", "\r\n", "\r\r\n"] {
            let plain = text.replace('\n', line_end);
            let marked = format!("\u{feff}{plain}");
            let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [plain.as_bytes(), marked.as_bytes(), &little, &big] {
                assert_reads_as(bytes, text, 0);
            }
        }
    }

    #[test]
    fn utf_16_without_its_mark_is_refused() {
        assert!(read_text(file_of(b"a\0,\0b\0").path(), &mut Vec::new()).is_err());
    }

    #[test]
    fn a_table_in_a_code_page_is_read_with_a_warning() {
        for (text, code_page) in [
            ("Item,Price\nTea,£5\nJam,£12\n", WINDOWS_1252),
            ("Item,Price (£)\nCafé,£3.20\nCrème,£4\n", WINDOWS_1252),
            ("x,¥100\ny,¥20\n", WINDOWS_1252),
            ("Größe;Preis\nMüller;12 €", WINDOWS_1252),
            ("Mean ± SD,Dose (µg)\n12 ± 3,½\n", WINDOWS_1252),
            ("Город,Цена\nМосква,5\n", WINDOWS_1251),
            ("项目,金额\n收入,5\n", GBK),
            ("科目,金額,前期\n売上高,3,4\n営業利益,5,6\n経常利益,7,8\n合計,15,18\n", SHIFT_JIS),
        ] {
            assert_reads_as(&code_page.encode(text).0, text, 1);
        }
    }

    #[test]
    fn a_web_page_is_read_in_the_code_page_that_it_declares() {
        for head in ["<meta charset=windows-1250>", "<META content='text/html; charset=cp1250'>"] {
            let page = format!("<html>{head}<td>Győr");
            let file = file_of(encoding_rs::WINDOWS_1250.encode(&page).0);
            assert_eq!(read_text(file.path(), &mut Vec::new()), Ok(page));
        }
    }

    #[test]
    fn lines_are_whole_across_chunks_and_a_bad_one_costs_only_itself() {
        // Its "\r" is the last byte of a buffer.
        let long = "é".repeat((1 << 15) - 1) + "x";
        let file = file_of([long.as_bytes(), b"\r\nbad \xff\n\nlast"].concat());
        let lines: Vec<_> = read_lines(file.path()).unwrap().collect();
        assert_eq!((&lines[0], &lines[2]), (&(1, Ok(long)), &(4, Ok("last".to_owned()))));
        assert!(lines[1].1.clone().unwrap_err().to_string().contains("line 2: is not valid"));
    }
}
