//! Pixels on their way between processes: only the words of eight bytes that differ from the row above.
//!
//! Each row is groups of up to 64 words, each group a mask and then the words that it marks, and
//! lastly the bytes that fill no word. Nothing stores this, so it has no version.
//!
//! A crate would add a quarter to the 17 ms of processor time in which a page is generated. Packing
//! and unpacking one takes 0.9 ms here, 5.0 ms with snap and 5.8 ms with lz4_flex, and sending its
//! plain pixels through one pipe takes 4.2 ms. Each is thread time over 60 default pages, the best
//! of five rounds, and all four were measured on a busy machine.

const WORD: usize = 8;
const GROUP: usize = u64::BITS as usize;
/// What lies above the first row.
const PAPER: u8 = 255;

pub(crate) fn pack_rows(pixels: &[u8], row_bytes: usize) -> Vec<u8> {
    let (mut packed, paper) = (Vec::with_capacity(pixels.len() / 4), vec![PAPER; row_bytes]);
    let (mut above, mut changed) = (paper.as_slice(), [[0; WORD]; GROUP]);
    for row in pixels.chunks_exact(row_bytes) {
        let ((words, rest), (words_above, _)) = (row.as_chunks(), above.as_chunks::<WORD>());
        for (group, group_above) in words.chunks(GROUP).zip(words_above.chunks(GROUP)) {
            let (mut mask, mut count) = (0u64, 0);
            // Most groups are blank, and this comparison is the fastest.
            if group != group_above {
                for (place, (word, word_above)) in group.iter().zip(group_above).enumerate() {
                    changed[count] = *word;
                    count += usize::from(word != word_above);
                    mask |= u64::from(word != word_above) << place;
                }
            }
            packed.extend(mask.to_le_bytes());
            packed.extend_from_slice(changed[..count].as_flattened());
        }
        packed.extend_from_slice(rest);
        above = row;
    }
    packed
}

/// Fills `pixels`. `None` unless `packed` is of exactly so many.
pub fn unpack_rows(mut packed: &[u8], row_bytes: usize, pixels: &mut [u8]) -> Option<()> {
    let paper = vec![PAPER; row_bytes];
    let mut above = paper.as_slice();
    for row in pixels.chunks_exact_mut(row_bytes.max(1)) {
        row.copy_from_slice(above.get(..row.len())?);
        let (words, rest) = row.as_chunks_mut::<WORD>();
        for group in words.chunks_mut(GROUP) {
            let mut mask = u64::from_le_bytes(next_word(&mut packed)?);
            while mask != 0 {
                *group.get_mut(mask.trailing_zeros() as usize)? = next_word(&mut packed)?;
                mask &= mask - 1;
            }
        }
        rest.copy_from_slice(packed.split_off(..rest.len())?);
        above = row;
    }
    packed.is_empty().then_some(())
}

fn next_word(bytes: &mut &[u8]) -> Option<[u8; WORD]> {
    bytes.split_off(..WORD)?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_come_back_and_cut_ones_are_refused() {
        for width in [1, 8, 13, 512, 1275] {
            let ink = |at: usize| if at % 97 < 3 { at as u8 } else { PAPER };
            let pixels: Vec<u8> = (0..5 * width).map(ink).collect();
            let (packed, mut back) = (pack_rows(&pixels, width), vec![0; pixels.len()]);
            assert_eq!(unpack_rows(&packed[..packed.len() - 1], width, &mut back), None);
            assert_eq!(unpack_rows(&packed, width, &mut back), Some(()));
            assert!(back == pixels, "width {width}");
        }
    }
}
