//! TIFF 6.0 and BigTIFF as scanners and fax servers write them.
//!
//! The `tiff` crate reads the directories. Its pixel decoder lacks Group 3, palettes, YCbCr and the
//! second fill order, so strips are decompressed here, by the codecs' own crates.

mod color;
mod compression;
mod tags;

use std::collections::HashSet;
use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use image::DynamicImage;
use image::metadata::Orientation;
use tiff::decoder::Decoder;
use tiff::tags::{ByteOrder, IfdPointer, Tag};

use super::damage::{cut_short, damaged};
use super::header::{Header, check_size};
use crate::error::{AtPath, Error, Result};
use crate::ingest::pages::MAX_PAGES;
use color::Colors;
use compression::{Chunk, Compression};
use tags::{JPEG_INTERCHANGE_FORMAT, JPEG_INTERCHANGE_LENGTH, Tags, explain};

/// Bits of `NewSubfileType` that mark a thumbnail or a mask, and so no page.
const NOT_A_PAGE: u32 = 0b101;
/// CMYK with alpha has five.
const MAX_SAMPLES: u32 = 5;

/// Where a page's tags lie, or why they cannot be read.
pub(in crate::ingest) type Directory = Result<IfdPointer>;

type TiffFile = Decoder<BufReader<File>>;

fn open(path: &Path) -> Result<TiffFile> {
    Decoder::new(BufReader::new(File::open(path).at_path(path)?)).map_err(explain)
}

/// A broken link ends the list with its error, and the pages before it can still be read.
pub(super) fn directories(path: &Path) -> Result<Vec<Directory>> {
    let mut file = open(path)?;
    let (mut next, mut pages, mut seen) = (file.ifd_pointer(), Vec::new(), HashSet::new());
    while let Some(pointer) = next.take().filter(|pointer| seen.insert(pointer.0)) {
        if pages.len() == MAX_PAGES {
            return Err(
                Error::new(format!("is over the limit of {MAX_PAGES} pages")).hint("split it")
            );
        }
        match file.read_directory(pointer) {
            Ok(directory) => {
                next = directory.next();
                let kind =
                    Tags(file.read_directory_tags(&directory)).number(Tag::NewSubfileType, 0);
                let is_only_image = seen.len() == 1 && next.is_none();
                if is_only_image || kind.unwrap_or(0) & NOT_A_PAGE == 0 {
                    pages.push(Ok(pointer));
                }
            }
            Err(cause) if pages.is_empty() => pages.push(Err(explain(cause))),
            Err(cause) => pages.push(Err(explain(cause)
                .hint("it and any later pages are lost, so get a sound copy of the file"))),
        }
    }
    Ok(pages)
}

/// How one page's samples are stored. Its chunks lie within the file, and cover the page.
struct Layout {
    header: Header,
    /// Of a strip or tile, in pixels.
    chunk_size: [usize; 2],
    /// Offsets and lengths, plane by plane and then row by row.
    chunks: Vec<(u64, u64)>,
    samples: usize,
    planes: usize,
    bits: usize,
    is_tiled: bool,
    has_predictor: bool,
    has_reversed_bits: bool,
    compression: Compression,
    colors: Colors,
}

impl Layout {
    fn read(file: &mut TiffFile, directory: &Directory) -> Result<Self> {
        let length = file.inner().get_ref().metadata().map_err(damaged)?.len();
        let directory = file.read_directory(directory.clone()?).map_err(explain)?;
        let tags = &mut Tags(file.read_directory_tags(&directory));
        let size = [tags.number(Tag::ImageWidth, 0)?, tags.number(Tag::ImageLength, 0)?];
        let orientation = u8::try_from(tags.number(Tag::Orientation, 1)?).ok();
        let orientation =
            orientation.and_then(Orientation::from_exif).unwrap_or(Orientation::NoTransforms);
        let header = Header::new(size, orientation, tags.resolution())?;
        let (samples, bits) =
            (tags.number(Tag::SamplesPerPixel, 1)?, tags.number(Tag::BitsPerSample, 1)?);
        let is_unsigned = tags.number(Tag::SampleFormat, 1)? == 1;
        let has_known_depth = [1, 2, 4, 8, 16].contains(&bits);
        if !(1..=MAX_SAMPLES).contains(&samples) || !has_known_depth || !is_unsigned {
            let cause = format!("{samples} samples of {bits} bits of this type are not supported");
            return Err(damaged(cause));
        }
        let compression = Compression::of(tags)?;
        let is_tiled = tags.has(Tag::TileOffsets);
        let (chunk_size, places) = if compression == Compression::WholeJpeg {
            (size, [JPEG_INTERCHANGE_FORMAT, JPEG_INTERCHANGE_LENGTH].map(Tag::from_u16_exhaustive))
        } else if is_tiled {
            let tile = [tags.number(Tag::TileWidth, 0)?, tags.number(Tag::TileLength, 0)?];
            (tile, [Tag::TileOffsets, Tag::TileByteCounts])
        } else {
            let rows = tags.number(Tag::RowsPerStrip, u32::MAX)?.min(size[1]);
            ([size[0], rows], [Tag::StripOffsets, Tag::StripByteCounts])
        };
        check_size(chunk_size)?;
        let chunks: Vec<(u64, u64)> =
            tags.list(places[0])?.into_iter().zip(tags.list(places[1])?).collect();
        let planes =
            if tags.number(Tag::PlanarConfiguration, 1)? == 2 { samples as usize } else { 1 };
        let [across, down] = [0, 1].map(|axis| size[axis].div_ceil(chunk_size[axis]) as usize);
        if chunks.len() != across * down * planes {
            return Err(damaged("its strips do not cover it"));
        } else if chunks.iter().any(|(offset, bytes)| offset.saturating_add(*bytes) > length) {
            return Err(cut_short());
        }
        Ok(Self {
            header,
            chunk_size: chunk_size.map(|side| side as usize),
            chunks,
            samples: samples as usize,
            planes,
            bits: bits as usize,
            is_tiled,
            has_predictor: tags.number(Tag::Predictor, 1)? == 2,
            has_reversed_bits: tags.number(Tag::FillOrder, 1)? == 2 && !compression.is_jpeg(),
            colors: Colors::of(tags, samples, bits, compression.is_jpeg())?,
            compression,
        })
    }

    /// Gives each sample of one packed row a byte of its own: the high one, if it has two.
    fn unpack(&self, row: &[u8], is_big_endian: bool, samples: &mut Vec<u8>) {
        let (stride, bits) = (self.samples / self.planes, self.bits);
        samples.clear();
        if bits == 16 {
            let read = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
            let mut deep: Vec<u16> = row.as_chunks().0.iter().copied().map(read).collect();
            for index in (stride..deep.len()).filter(|_| self.has_predictor) {
                deep[index] = deep[index].wrapping_add(deep[index - stride]);
            }
            samples.extend(deep.into_iter().map(|sample| (sample >> 8) as u8));
        } else if bits == 8 {
            samples.extend_from_slice(row);
            for index in (stride..samples.len()).filter(|_| self.has_predictor) {
                samples[index] = samples[index].wrapping_add(samples[index - stride]);
            }
        } else {
            let sample = |index: usize| row[index * bits / 8] << (index * bits % 8) >> (8 - bits);
            samples.extend((0..row.len() * 8 / bits).map(sample));
        }
    }
}

pub(super) fn header(path: &Path, directory: &Directory) -> Result<Header> {
    Ok(Layout::read(&mut open(path)?, directory)?.header)
}

pub(super) fn decode(path: &Path, directory: &Directory) -> Result<(Header, DynamicImage)> {
    let mut file = open(path)?;
    let layout = Layout::read(&mut file, directory)?;
    let Layout { header, chunk_size: [chunk_width, chunk_height], samples, planes, .. } = layout;
    let [width, height] = header.stored_size.map(|side| side as usize);
    let (across, per_plane) = (width.div_ceil(chunk_width), layout.chunks.len() / planes);
    let stride = samples / planes;
    let row_bytes = (chunk_width * stride * layout.bits).div_ceil(8);
    let is_big_endian = file.byte_order() == ByteOrder::BigEndian;
    let (mut pixels, mut unpacked) = (vec![0; width * height * samples], Vec::new());
    for (number, &(offset, length)) in layout.chunks.iter().enumerate() {
        let (plane, place) = (number / per_plane, number % per_plane);
        let (left, top) = (place % across * chunk_width, place / across * chunk_height);
        let mut bytes = vec![0; length as usize];
        file.inner().seek(SeekFrom::Start(offset)).at_path(path)?;
        file.inner().read_exact(&mut bytes).at_path(path)?;
        if layout.has_reversed_bits {
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        let rows = if layout.is_tiled { chunk_height } else { chunk_height.min(height - top) };
        let chunk = Chunk { width: chunk_width, rows, row_bytes };
        let packed = layout.compression.decompress(bytes, chunk)?;
        for (y, row) in (top..height).zip(packed.chunks_exact(row_bytes).take(rows)) {
            layout.unpack(row, is_big_endian, &mut unpacked);
            let count = chunk_width.min(width - left);
            let target = &mut pixels[(y * width + left) * samples..][..count * samples];
            if planes == 1 {
                target.copy_from_slice(&unpacked[..target.len()]);
            } else {
                for (pixel, sample) in target.chunks_exact_mut(samples).zip(&unpacked) {
                    pixel[plane] = *sample;
                }
            }
        }
    }
    Ok((header, layout.colors.image(pixels, header.stored_size, samples, layout.bits)?))
}
