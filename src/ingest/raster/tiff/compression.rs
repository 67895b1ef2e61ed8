//! A strip or tile → its rows of packed samples.

use std::io::Read;

use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};
use tiff::tags::Tag;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::color;
use super::tags::{JPEG_INTERCHANGE_FORMAT, T4_OPTIONS, Tags};
use crate::error::Result;
use crate::ingest::raster::damage::{damaged, has_jpeg_end};
use crate::ingest::raster::header::check_size;

/// The size of a strip or tile.
#[derive(Clone, Copy)]
pub(super) struct Chunk {
    pub width: usize,
    pub rows: usize,
    pub row_bytes: usize,
}

#[derive(PartialEq)]
pub(super) enum Compression {
    None,
    /// With whether each row starts on a byte.
    Fax(EncodingMode, bool),
    Lzw,
    Deflate,
    PackBits,
    /// With the tables that its strips share, and whether they hold YCbCr.
    Jpeg(Vec<u8>, bool),
    /// The JPEG of TIFF 6.0, which old scanners write. Only a whole JPEG file inside is read.
    WholeJpeg,
}

impl Compression {
    pub(super) fn of(tags: &mut Tags) -> Result<Self> {
        Ok(match tags.number(Tag::Compression, 1)? {
            1 => Self::None,
            2 => Self::Fax(EncodingMode::Group3_1D, true),
            3 if tags.number(Tag::from_u16_exhaustive(T4_OPTIONS), 0)? & 1 == 1 => {
                Self::Fax(EncodingMode::Group3_2D, false)
            }
            3 => Self::Fax(EncodingMode::Group3_1D, false),
            4 => Self::Fax(EncodingMode::Group4, false),
            5 => Self::Lzw,
            6 if tags.has(Tag::from_u16_exhaustive(JPEG_INTERCHANGE_FORMAT)) => Self::WholeJpeg,
            7 => Self::Jpeg(
                tags.list(Tag::JPEGTables)?,
                tags.number(Tag::PhotometricInterpretation, 0)? == color::YCBCR,
            ),
            8 | 32946 => Self::Deflate,
            32773 => Self::PackBits,
            other => {
                return Err(damaged(format!("its compression, number {other}, is not supported")));
            }
        })
    }

    pub(super) fn is_jpeg(&self) -> bool {
        matches!(self, Self::Jpeg(..) | Self::WholeJpeg)
    }

    /// At least the rows of `chunk`. No codec is let run on past those.
    pub(super) fn decompress(&self, bytes: Vec<u8>, chunk: Chunk) -> Result<Vec<u8>> {
        let length = chunk.rows * chunk.row_bytes;
        let packed = match self {
            Self::None => bytes,
            Self::Fax(encoding, is_aligned) => fax(&bytes, *encoding, *is_aligned, chunk)?,
            Self::Lzw => lzw(&bytes, length)?,
            Self::Deflate => {
                let (inflated, mut packed) =
                    (flate2::bufread::ZlibDecoder::new(&*bytes), Vec::new());
                inflated.take(length as u64).read_to_end(&mut packed).map_err(damaged)?;
                packed
            }
            Self::PackBits => pack_bits(&bytes),
            Self::Jpeg(tables, is_ycbcr) => {
                // The tables are a JPEG stream too, so one end marker and one start marker go.
                let whole = match tables.strip_suffix(&[0xff, 0xd9]).zip(bytes.get(2..)) {
                    Some((tables, scan)) => [tables, scan].concat(),
                    None => bytes,
                };
                jpeg(&whole, *is_ycbcr, chunk)?
            }
            Self::WholeJpeg => jpeg(&bytes, chunk.row_bytes == 3 * chunk.width, chunk)?,
        };
        if packed.len() < length {
            return Err(damaged("a strip ends before its last row"));
        }
        Ok(packed)
    }
}

/// Black runs are ones, as TIFF has it whatever the photometric interpretation.
fn fax(bytes: &[u8], encoding: EncodingMode, is_aligned: bool, chunk: Chunk) -> Result<Vec<u8>> {
    struct Rows {
        packed: Vec<u8>,
        width: usize,
    }
    impl hayro_ccitt::Decoder for Rows {
        fn push_row(&mut self, changes: &[u32]) {
            let start = self.packed.len();
            self.packed.resize(start + self.width.div_ceil(8), 0);
            for run in changes.chunks(2) {
                for x in run[0] as usize..run.get(1).map_or(self.width, |&end| end as usize) {
                    self.packed[start + x / 8] |= 0x80 >> (x % 8);
                }
            }
        }
    }
    let Chunk { width, rows, .. } = chunk;
    let mut context = DecoderContext::new(DecodeSettings {
        columns: width as u32,
        rows: rows as u32,
        end_of_block: true,
        end_of_line: false,
        rows_are_byte_aligned: is_aligned,
        encoding,
        // Noise on the line spoils single rows of a Group 3 fax, and the next one starts afresh.
        // In Group 4 it spoils all that follows.
        strict: encoding == EncodingMode::Group4,
    });
    let mut decoded = Rows { packed: Vec::new(), width };
    match hayro_ccitt::decode(bytes, &mut decoded, &mut context) {
        Err(cause) if decoded.packed.len() < rows * width.div_ceil(8) => Err(damaged(cause)),
        _ => Ok(decoded.packed),
    }
}

fn lzw(mut bytes: &[u8], length: usize) -> Result<Vec<u8>> {
    let mut decoder = weezl::decode::Configuration::with_tiff_size_switch(weezl::BitOrder::Msb, 8)
        .with_yield_on_full_buffer(true)
        .build();
    let (mut packed, mut filled) = (vec![0; length], 0);
    while filled < length {
        let step = decoder.decode_bytes(bytes, &mut packed[filled..]);
        (bytes, filled) = (&bytes[step.consumed_in..], filled + step.consumed_out);
        if !matches!(step.status.map_err(damaged)?, weezl::LzwStatus::Ok) {
            break;
        }
    }
    packed.truncate(filled);
    Ok(packed)
}

/// TIFF 6.0, section 9.
fn pack_bits(mut bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    while let [count, rest @ ..] = bytes {
        let literal =
            if *count < 128 { usize::from(*count) + 1 } else { usize::from(*count > 128) };
        let Some((run, after)) = rest.split_at_checked(literal) else { break };
        match run {
            [byte] if *count > 128 => {
                packed.extend(std::iter::repeat_n(byte, 257 - usize::from(*count)))
            }
            _ => packed.extend(run),
        }
        bytes = after;
    }
    packed
}

fn jpeg(bytes: &[u8], is_ycbcr: bool, Chunk { width, rows, row_bytes }: Chunk) -> Result<Vec<u8>> {
    if !has_jpeg_end(bytes) {
        return Err(damaged("its JPEG data is incomplete"));
    }
    // A last strip may be coded as high as the others.
    let options = DecoderOptions::default().set_max_width(width).set_max_height(u16::MAX.into());
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let stored = decoder.input_colorspace().unwrap_or(ColorSpace::RGB);
    let colors = if is_ycbcr { ColorSpace::RGB } else { stored };
    let fits = decoder.dimensions().is_some_and(|(across, down)| {
        across * colors.num_components() == row_bytes
            && down >= rows
            && check_size([across as u32, down as u32]).is_ok()
    });
    if !fits {
        return Err(damaged("its JPEG data is of another size than its tags say"));
    }
    decoder.set_options(options.jpeg_set_out_colorspace(colors));
    decoder.decode().map_err(damaged)
}
