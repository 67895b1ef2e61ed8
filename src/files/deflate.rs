//! The compressed pixels of a PNG (RFC 1950 and 1951), for pages, whose rows mostly repeat the row above.
//!
//! Rows are filtered with Up and taken in words of eight bytes. A run of words that are zero is one
//! match, and every other word is eight literals in one fixed code. No branch then depends on a
//! single byte.
//!
//! With the png crate at its fastest setting in its place, `generate` takes 14% more processor time
//! (9.6 ms a page against 8.4, the mean of 14 alternating runs of 600 default pages, built as CI
//! does), and its images are 6% larger.

use std::sync::LazyLock;

use multiversion::multiversion;
use simd_adler32::Adler32;

const WORD: usize = 8;
/// A run of this many words is as long as one match can be.
const GROUP: usize = 32;
const FILTER_UP: u8 = 2;
const END_OF_BLOCK: usize = 256;
/// The length symbol of a whole group's run, and the last that is used.
const LONGEST_MATCH: usize = 284;

/// Bits, the first of them lowest, and their number.
#[derive(Clone, Copy, Default)]
struct Code(u32, u32);

/// Small differences are the most common. These lengths use up the code space, as decoders demand.
fn code_length(symbol: usize) -> u32 {
    match symbol {
        END_OF_BLOCK => 10,
        LONGEST_MATCH => 4,
        257.. => 9,
        _ => match (symbol as i8).unsigned_abs() {
            0 => 2,
            1 => 5,
            2..=3 => 6,
            4..=7 => 7,
            8..=23 => 8,
            24..=83 => 9,
            _ => 10,
        },
    }
}

struct Codes {
    symbols: [Code; LONGEST_MATCH + 1],
    /// By the number of words.
    runs: [Code; GROUP + 1],
}

static CODES: LazyLock<Codes> = LazyLock::new(|| {
    // The canonical code of RFC 1951 §3.2.2.
    let (mut symbols, mut next) = ([Code::default(); LONGEST_MATCH + 1], 0);
    for length in 1..=15 {
        next <<= 1;
        for symbol in (0..=LONGEST_MATCH).filter(|&it| code_length(it) == length) {
            symbols[symbol] = Code(reversed(next, length), length);
            next += 1;
        }
    }
    let run = |words: usize| match words {
        0 => Code::default(),
        _ => run_of_zeros(words * WORD, &symbols),
    };
    Codes { runs: std::array::from_fn(run), symbols }
});

fn reversed(bits: u32, length: u32) -> u32 {
    bits.reverse_bits() >> (32 - length)
}

/// One literal, and a match at distance 1 for the rest (RFC 1951 §3.2.5).
fn run_of_zeros(bytes: usize, symbols: &[Code]) -> Code {
    let length = bytes as u32 - 1 - 3;
    let extra_bits = length.ilog2().saturating_sub(2);
    let symbol = 257 + 4 * extra_bits + (length >> extra_bits);
    let extra = Code(length & ((1 << extra_bits) - 1), extra_bits);
    let parts = [symbols[0], symbols[symbol as usize], extra, Code(0, 1)];
    parts.into_iter().fold(Code::default(), |all, it| Code(all.0 | it.0 << all.1, all.1 + it.1))
}

/// Writes bits into `bytes`, which must have eight to spare.
struct Bits<'a> {
    bytes: &'a mut [u8],
    written: usize,
    /// Fewer than eight, between calls.
    pending: u64,
    count: u32,
}

impl Bits<'_> {
    /// At most 56 bits in all.
    #[inline(always)]
    fn put<const N: usize>(&mut self, codes: [Code; N]) {
        let (mut bits, mut count) = (0, 0);
        for Code(code, length) in codes {
            bits |= u64::from(code) << count;
            count += length;
        }
        self.pending |= bits << self.count;
        self.count += count;
        self.bytes[self.written..][..8].copy_from_slice(&self.pending.to_le_bytes());
        self.written += self.count as usize / 8;
        self.pending >>= self.count & !7;
        self.count %= 8;
    }

    /// Moves the whole bytes to `output`.
    fn drain(&mut self, output: &mut Vec<u8>) {
        output.extend_from_slice(&self.bytes[..std::mem::take(&mut self.written)]);
    }
}

/// The zlib stream of `pixels`, whose rows have `row_bytes` each.
#[multiversion(targets("x86_64+avx2+bmi1+bmi2"))]
pub(super) fn compress_rows(pixels: &[u8], row_bytes: usize) -> Vec<u8> {
    let Codes { symbols, runs } = &*CODES;
    let mut output = Vec::with_capacity(pixels.len() / 4);
    // No byte takes more than ten bits, and the header takes under 200 bytes.
    let mut buffer = vec![0; 2 * row_bytes + 256];
    let mut bits = Bits { bytes: &mut buffer, written: 0, pending: 0, count: 0 };
    write_header(&mut bits);
    let (zeros, mut differences) = (vec![0; row_bytes], vec![0; row_bytes]);
    let (mut above, mut checksum) = (zeros.as_slice(), Adler32::new());
    for row in pixels.chunks_exact(row_bytes) {
        let is_repeat = row == above;
        checksum.write(&[FILTER_UP]);
        if is_repeat {
            checksum = with_zeros(&checksum, row_bytes);
        } else {
            for ((difference, here), above) in differences.iter_mut().zip(row).zip(above) {
                *difference = here.wrapping_sub(*above);
            }
            checksum.write(&differences);
        }
        bits.put([symbols[usize::from(FILTER_UP)]]);
        let (words, rest) = if is_repeat { &zeros } else { &differences }.as_chunks::<WORD>();
        for group in words.chunks(GROUP) {
            let mut changed = 0u32;
            if !is_repeat {
                for (place, word) in group.iter().enumerate() {
                    changed |= u32::from(*word != [0; WORD]) << place;
                }
            }
            let mut next = 0;
            while changed != 0 {
                let place = changed.trailing_zeros() as usize;
                let code = |byte: usize| symbols[usize::from(group[place][byte])];
                bits.put([runs[place - next], code(0), code(1), code(2)]);
                bits.put([code(3), code(4), code(5), code(6), code(7)]);
                (next, changed) = (place + 1, changed & (changed - 1));
            }
            bits.put([runs[group.len() - next]]);
        }
        for &byte in rest {
            bits.put([symbols[usize::from(byte)]]);
        }
        bits.drain(&mut output);
        above = row;
    }
    // Seven more bits fill the last byte.
    bits.put([symbols[END_OF_BLOCK], Code(0, 7)]);
    bits.drain(&mut output);
    output.extend(checksum.finish().to_be_bytes());
    output
}

/// Each zero adds the lower sum to the upper one (RFC 1950 §8.2).
fn with_zeros(checksum: &Adler32, count: usize) -> Adler32 {
    let (upper, lower) = (checksum.finish() >> 16, checksum.finish() & 0xffff);
    let upper = (u64::from(upper) + u64::from(lower) * count as u64) % 65_521;
    Adler32::from_checksum((upper as u32) << 16 | lower)
}

/// That of zlib, and that of a last block with codes of its own (RFC 1951 §3.2.7).
#[inline(always)]
fn write_header(bits: &mut Bits) {
    bits.put([Code(0x0178, 16), Code(1, 1), Code(2, 2)]);
    // The numbers of literal and length codes, of distance codes, and of codes for their lengths.
    bits.put([Code(LONGEST_MATCH as u32 + 1 - 257, 5), Code(0, 5), Code(19 - 4, 4)]);
    // The three that repeat a length are not used, and each length takes four bits.
    for place in 0..19 {
        bits.put([Code(if place < 3 { 0 } else { 4 }, 3)]);
    }
    // The one distance has one bit.
    for length in (0..=LONGEST_MATCH).map(code_length).chain([1]) {
        bits.put([Code(reversed(length, 4), 4)]);
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn runs_of_any_length_and_all_bytes_inflate_to_the_filtered_rows() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for width in (1..300).chain([1275, 3825]) {
            let (mut pixels, mut expected) = (vec![0u8; width], Vec::new());
            for share in [0.0, 0.005, 0.03, 1.0, 0.0] {
                expected.push(FILTER_UP);
                for _ in 0..width {
                    let difference = if rng.random_bool(share) { rng.random() } else { 0 };
                    expected.push(difference);
                    pixels.push(pixels[pixels.len() - width].wrapping_add(difference));
                }
            }
            let (stream, mut inflated) = (compress_rows(&pixels[width..], width), Vec::new());
            flate2::read::ZlibDecoder::new(stream.as_slice()).read_to_end(&mut inflated).unwrap();
            assert!(inflated == expected, "width {width}");
        }
    }
}
