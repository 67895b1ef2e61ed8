use std::io::Write;

use image::{DynamicImage, GrayImage, ImageBuffer, ImageEncoder, ImageFormat, Luma, LumaA};

use crate::error::Result;
use crate::files::encode_jpeg;
use crate::ingest::{ReadOptions, SourceFile};

fn file_of(bytes: &[u8]) -> tempfile::NamedTempFile {
    let file = tempfile::Builder::new().suffix(".png").tempfile().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

fn decoded(bytes: &[u8], page: u32) -> Result<DynamicImage> {
    SourceFile::new(file_of(bytes).path(), &Default::default()).render(page, 0)
}

pub(crate) fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// Stored at this size, and shown a quarter turn clockwise.
pub(crate) fn turned_jpeg(width: u32, height: u32) -> Vec<u8> {
    // One entry: the orientation, 6.
    let exif = b"MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let mut bytes = Vec::new();
    let mut encoder = image::codecs::jpeg::JpegEncoder::new(&mut bytes);
    encoder.set_exif_metadata(exif.to_vec()).unwrap();
    let pixels = vec![255; (width * height) as usize];
    encoder.write_image(&pixels, width, height, image::ExtendedColorType::L8).unwrap();
    bytes
}

/// A page's one strip, and the tags in which it differs from a bilevel page of 16 × 2.
type TiffPage = (Vec<u8>, Vec<(u16, Vec<u32>)>);

fn tiff(pages: &[TiffPage], is_big: bool) -> Vec<u8> {
    let size = if is_big { 8 } else { 4 };
    let number = |value: usize| (value as u64).to_le_bytes()[..size].to_vec();
    let mut bytes = if is_big { b"II\x2b\0\x08\0\0\0".to_vec() } else { b"II\x2a\0".to_vec() };
    for (strip, own) in pages {
        let link = bytes.len();
        bytes.extend(number(0));
        let place = [(273, bytes.len() as u32), (279, strip.len() as u32)];
        bytes.extend(strip);
        let usual = [(256, 16), (257, 2), (262, 0)].into_iter().chain(place);
        let tags: std::collections::BTreeMap<u16, Vec<u32>> =
            usual.map(|(tag, value)| (tag, vec![value])).chain(own.iter().cloned()).collect();
        let mut entries = number(tags.len())[..if is_big { 8 } else { 2 }].to_vec();
        for (tag, values) in tags {
            let (kind, count) =
                if matches!(tag, 282 | 283) { (5u16, 1) } else { (4, values.len()) };
            let mut data: Vec<u8> = values.into_iter().flat_map(u32::to_le_bytes).collect();
            if data.len() > size {
                let offset = number(bytes.len());
                bytes.extend(std::mem::replace(&mut data, offset));
            }
            data.resize(size, 0);
            entries.extend(
                [&tag.to_le_bytes()[..], &kind.to_le_bytes(), &number(count), &data].concat(),
            );
        }
        let offset = number(bytes.len());
        bytes[link..link + size].copy_from_slice(&offset);
        bytes.extend(entries);
    }
    [bytes, number(0)].concat()
}

/// Every kind holds a row of 4 white, 4 black and 8 white pixels, and then the same again.
pub(crate) fn tiffs() -> Vec<(&'static str, Vec<u8>)> {
    let bits = |text: &str| {
        let bits: Vec<u8> = text.bytes().filter(|it| *it != b' ').map(|it| it - b'0').collect();
        let byte =
            |bits: &[u8]| (0..8).fold(0, |byte, bit| byte << 1 | bits.get(bit).unwrap_or(&0));
        bits.chunks(8).map(byte).collect::<Vec<u8>>()
    };
    let each = |white: &[u8], black: &[u8]| {
        [white.repeat(4), black.repeat(4), white.repeat(8)].concat().repeat(2)
    };
    let reversed = |bytes: &[u8]| bytes.iter().map(|byte| byte.reverse_bits()).collect::<Vec<u8>>();
    // The codes of ITU-T T.4: the three runs, the end of a line, and a row like the one above.
    let (runs, end, same) = ("1011 011 10011", "000000000001", "1 1 1");
    let (raw, grey) = ([0x0f, 0].repeat(2), each(&[255], &[0]));
    let group4 = bits(&format!("001 1011 011 1 {same} {end} {end}"));
    let group3_2d = bits(&format!("{end} 1 {runs} {end} 0 {same}"));
    let pack_bits = [253, 255, 3, 0, 0, 0, 0, 249, 255].repeat(2);
    let differences = [255, 0, 0, 0, 1, 0, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0].repeat(2);
    let lzw =
        weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8).encode(&differences);
    let mut deflate = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    deflate.write_all(&each(&[0, 0, 0, 0], &[0, 0, 0, 255])).unwrap();
    let rgb = image::RgbImage::from_raw(16, 2, each(&[255; 3], &[0; 3])).unwrap();
    let jpeg = encode_jpeg(&rgb.into(), 100, None).unwrap();
    let mut colors = vec![0; 48];
    [2, 18, 34].into_iter().for_each(|index| colors[index] = 65535);
    let page = |strip: Vec<u8>, tags: &[(u16, u32)]| {
        (strip, tags.iter().map(|&(tag, it)| (tag, vec![it])).collect())
    };
    let kind = |name, strip, tags: &[(u16, u32)]| (name, tiff(&[page(strip, tags)], false));
    let palette = (
        [0x22, 0x22, 0, 0, 0x22, 0x22, 0x22, 0x22].repeat(2),
        vec![(258, vec![4]), (262, vec![3]), (320, colors)],
    );
    vec![
        kind("raw", raw.clone(), &[]),
        kind("raw, second fill order", reversed(&raw), &[(266, 2)]),
        kind("modified Huffman", bits(runs).repeat(2), &[(259, 2)]),
        kind("Group 3", bits(&format!("{end} {runs} {end} {runs}")), &[(259, 3)]),
        kind("Group 3, 2-D", group3_2d, &[(259, 3), (292, 1)]),
        kind("Group 4", group4.clone(), &[(259, 4), (278, u32::MAX)]),
        kind("Group 4, second fill order", reversed(&group4), &[(259, 4), (266, 2)]),
        kind("PackBits", pack_bits, &[(258, 8), (259, 32773), (262, 1)]),
        kind("LZW", lzw.unwrap(), &[(258, 8), (259, 5), (262, 1), (317, 2)]),
        kind("CMYK", deflate.finish().unwrap(), &[(258, 8), (259, 8), (262, 5), (277, 4)]),
        kind("JPEG", jpeg, &[(258, 8), (259, 7), (262, 6), (277, 3)]),
        kind("16 bits", each(&[0, 255], &[255, 0]), &[(258, 16), (262, 1)]),
        ("palette", tiff(&[palette], false)),
        ("BigTIFF", tiff(&[page(grey, &[(258, 8), (262, 1)])], true)),
    ]
}

#[test]
fn every_kind_of_tiff_gives_the_same_pixels() {
    for (kind, bytes) in tiffs() {
        let image =
            decoded(&bytes, 1).unwrap_or_else(|error| panic!("{kind}: {error}")).into_luma8();
        let sign = |grey: &u8| match grey {
            ..64 => '#',
            193.. => '.',
            _ => '?',
        };
        let ink: String = image.iter().map(sign).collect();
        assert_eq!(ink, "....####........".repeat(2), "{kind}");
    }
}

#[test]
fn a_tiff_has_its_pages_without_its_thumbnails_and_a_bad_one_costs_only_itself() {
    let page = |tags: &[(u16, Vec<u32>)]| (vec![0; 4], tags.to_vec());
    let pages =
        [page(&[]), page(&[(254, vec![1])]), page(&[(259, vec![99])]), page(&[(256, vec![9])])];
    let document = ReadOptions::default().read(file_of(&tiff(&pages, false))).unwrap();
    let pages = document.pages.iter().map(|page| (page.source.page, page.width, page.is_lost()));
    assert!(pages.eq([(1, 16.0, false), (2, 16.0, true), (3, 9.0, false)]));
    let fault = "page 2: the image cannot be read: its compression";
    assert!(document.warnings.iter().any(|warning| warning.to_string().contains(fault)));

    let whole = tiff(&[page(&[]), page(&[]), page(&[])], false);
    let error = crate::read_pages(file_of(&whole[..whole.len() * 3 / 5])).unwrap_err().to_string();
    assert!(error.contains("page 2: ") && error.contains("any later pages are lost"), "{error}");
}

#[test]
fn a_fax_of_standard_resolution_keeps_its_own_rows_and_is_analysed_with_square_pixels() {
    let print = crate::ingest::pdf::tests::samples::printed_numbers();
    let strip = image::imageops::thumbnail(&print, 800, 400).into_raw();
    // Black is zero.
    let size = [(256, vec![800]), (257, vec![400]), (258, vec![8]), (262, vec![1])];
    let resolution = [(282, vec![200, 1]), (283, vec![100, 1])];
    let tags = [&size[..], &resolution].concat();
    let page = crate::read_pages(file_of(&tiff(&[(strip, tags)], false))).unwrap().remove(0);
    assert_eq!((page.height, page.words.len()), (400.0, 30));
    // The digits are 11.5 points high.
    let heights = [page.text_height(), page.straightened().text_height()].map(Option::unwrap);
    assert!((heights[0] - 11.5).abs() < 1.5 && (heights[1] - 23.0).abs() < 3.0, "{heights:?}");
}

#[test]
fn an_image_that_is_empty_cut_short_or_none_is_refused() {
    let noise = GrayImage::from_fn(64, 64, |x, y| Luma([(x * y * 37) as u8]));
    let fault = |bytes: &[u8]| crate::read_pages(file_of(bytes)).unwrap_err().to_string();
    let jpeg =
        encode_jpeg(&DynamicImage::from(noise.clone()).into_rgb8().into(), 90, None).unwrap();
    for whole in [jpeg, png(noise), tiffs().remove(0).1] {
        assert!(fault(&whole[..whole.len() / 2]).contains("is cut short"));
    }
    assert!(fault(b"").contains("is empty"));
    assert!(fault(b"<html>Not found</html>").contains("is not a PNG"));
}

#[test]
fn deep_and_transparent_pixels_look_as_on_white_paper() {
    let grey = |bytes: Vec<u8>| decoded(&bytes, 1).unwrap().into_luma8()[(0, 0)][0];
    assert_eq!(grey(png(ImageBuffer::from_pixel(2, 2, Luma([0x4040u16])))), 0x40);
    assert_eq!(grey(png(ImageBuffer::from_pixel(2, 2, LumaA([0u8, 0])))), 255);
}

#[test]
fn a_photograph_is_turned_as_its_exif_says() {
    let bytes = turned_jpeg(16, 8);
    let image = decoded(&bytes, 1).unwrap();
    assert_eq!((image.width(), image.height()), (8, 16));
}
