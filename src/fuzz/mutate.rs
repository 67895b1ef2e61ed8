//! Random damage to a file.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

/// Numbers at the edges of types and limits. Replacing one leaves the syntax sound, so that the
/// mutant gets past the parser to the code behind it.
const NUMBERS: [&str; 16] = [
    "0",
    "1",
    "-1",
    "2",
    "0.5",
    "255",
    "9999",
    "65536",
    "4294967295",
    "18446744073709551616",
    "0.0000001",
    "340000000000000000000000000000000000000",
    "1e39",
    "-3e38",
    "NaN",
    "null",
];
const BYTES: &[u8] = b"\0\x01\x7f\x80\xff\n\r\t \"'<>/\\()[]{},;:&%#-";

pub(super) fn mutant(original: &[u8], rng: &mut ChaCha8Rng) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.random_range(1..=3) {
        if bytes.is_empty() {
            break;
        }
        let start = rng.random_range(0..bytes.len());
        let span = start..(start + rng.random_range(1..40)).min(bytes.len());
        match rng.random_range(0..12) {
            0 => bytes.truncate(start),
            1 => drop(bytes.drain(span)),
            2 => {
                let copies = bytes[span].repeat(*[1, 2, 300].choose(rng).unwrap());
                let place = if rng.random() { start } else { rng.random_range(0..bytes.len()) };
                bytes.splice(place..place, copies);
            }
            3 | 4 => bytes[start] ^= 1 << rng.random_range(0..8),
            5 | 6 => bytes[start] = *BYTES.choose(rng).unwrap(),
            7 => drop(bytes.splice(start..start, "é表ש".bytes())),
            _ => {
                let is_in_number = |byte: &&u8| byte.is_ascii_digit() || **byte == b'.';
                let skipped = bytes[start..].iter().take_while(|it| !it.is_ascii_digit()).count();
                let start = start + skipped;
                let digits = bytes[start..].iter().take_while(is_in_number).count();
                bytes.splice(start..start + digits, NUMBERS.choose(rng).unwrap().bytes());
            }
        }
    }
    bytes
}
