//! Text files as people save them.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{AtPath, Error, Result, Warning};

/// Reads a text file into a string with `\n` line ends and no byte-order mark. A file that is not
/// Unicode is read in the encoding that it declares, or else in the likeliest, with a warning.
pub(crate) fn read_text(path: &Path, warnings: &mut Vec<Warning>) -> Result<String> {
    let bytes = std::fs::read(path).at_path(path)?;
    let valid = std::str::from_utf8(&bytes).map_err(|fault| fault.valid_up_to());
    let encoding = marked_encoding(&bytes)
        .or(valid.ok().map(|_| UTF_8))
        .or_else(|| declared_encoding(&bytes))
        .unwrap_or_else(|| {
            let mut detector =
                chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
            detector.feed(&bytes, true);
            let guess = detector.guess(None, chardetng::Utf8Detection::Deny);
            let line =
                1 + bytes[..valid.err().unwrap_or(0)].iter().filter(|&&byte| byte == b'\n').count();
            warnings.push(
                Error::new(format!("is not UTF-8, and is read as {}", guess.name()))
                    .at(format!("line {line}"))
                    .in_file(path)
                    .mend("save it as UTF-8 if letters come out wrong"),
            );
            guess
        });
    let (text, _, malformed) = encoding.decode(&bytes);
    if malformed {
        return Err(Error::new(format!("is not valid {}", encoding.name()))
            .in_file(path)
            .mend("save it as UTF-8"));
    }
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    })
}

/// The lines that are not blank, each with its number. UTF-8 is streamed.
pub(crate) fn read_lines(path: &Path) -> Result<Box<dyn Iterator<Item = (usize, Result<String>)>>> {
    let mut reader = BufReader::with_capacity(1 << 16, File::open(path).at_path(path)?);
    let start = reader.fill_buf().at_path(path)?;
    let streams = marked_encoding(start).is_none_or(|encoding| encoding == UTF_8)
        && (start.contains(&b'\n') || !start.contains(&b'\r'));
    let lines: Box<dyn Iterator<Item = Result<String>>> = if streams {
        let decoded = |line: std::io::Result<String>| {
            line.map(|line| line.trim_start_matches('\u{feff}').to_owned())
                .map_err(|cause| Error::new(cause).mend("save the file as UTF-8"))
        };
        let readable = reader.lines().take_while(|line| {
            !line.as_ref().is_err_and(|cause| cause.kind() == std::io::ErrorKind::IsADirectory)
        });
        Box::new(readable.map(decoded))
    } else {
        Box::new(
            read_text(path, &mut Vec::new())?
                .lines()
                .map(|line| Ok(line.to_owned()))
                .collect::<Vec<_>>()
                .into_iter(),
        )
    };
    Ok(Box::new((1..).zip(lines).filter(|(_, line)| {
        !line.as_ref().is_ok_and(|line| line.trim_matches([' ', '\t', '\r', '\u{1a}']).is_empty())
    })))
}

/// By a byte-order mark, or by the zero bytes that UTF-16 gives ASCII.
fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [1..=127, 0, 1..=127, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, 0, 1..=127, ..] => Some(UTF_16BE),
        _ => None,
    })
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let head =
        String::from_utf8_lossy(&bytes.strip_prefix(b"<?xml")?[..(bytes.len() - 5).min(100)])
            .into_owned();
    Encoding::for_label(head.split_once("encoding=")?.1.split(['"', '\'']).nth(1)?.as_bytes())
        .filter(|encoding| *encoding != UTF_8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_way_of_saving_gives_the_same_text() {
        let text = "Le café était fermé à côté de l’hôtel.\nFin\n";
        let utf16 = |mark: &str| {
            format!("{mark}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()
        };
        let windows = encoding_rs::WINDOWS_1252.encode(&text.replace('\n', "\r\n")).0.into_owned();
        let file = tempfile::NamedTempFile::new().unwrap();
        for (bytes, warned) in [
            (format!("\u{feff}{text}").into_bytes(), 0),
            (utf16("\u{feff}"), 0),
            (utf16(""), 0),
            (text.replace('\n', "\r").into_bytes(), 0),
            (windows, 1),
        ] {
            std::fs::write(&file, bytes).unwrap();
            let mut warnings = Vec::new();
            assert_eq!(
                (read_text(file.path(), &mut warnings).unwrap().as_str(), warnings.len()),
                (text, warned)
            );
        }
    }
}
