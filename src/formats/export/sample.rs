//! A page, or a crop of one table, ready to be written.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ImageFormat, RgbImage};

use crate::error::{Error, Result};
use crate::formats::Truth;
use crate::ingest::{Medium, render_page};
use crate::page::{Cell, Page, Rect, Turn};

const PDF_DPI: u32 = 144;
const JPEG_QUALITY: u8 = 92;

pub(in crate::formats) struct Sample {
    /// Its id is safe as a file name and has no dot.
    pub page: Page,
    pub image: RgbImage,
    pub image_name: String,
    pub split: &'static str,
    /// From 1.
    pub number: usize,
    pub grid_boxes: bool,
}

/// The page in its image's pixels.
pub(super) fn with_image(truth: Truth) -> Result<(Page, RgbImage)> {
    let Truth { mut page, file, .. } = truth;
    let file = file.filter(|_| page.dpi.is_some()).ok_or_else(|| {
        Error::new("has no image")
            .at(format!("page {}", page.id))
            .mend("put it where the labels say")
    })?;
    let image = render_page(&file, page.source.page, PDF_DPI)?;
    if Medium::of(&file)? == Medium::Pdf {
        page = Turn::scaling(PDF_DPI as f32 / page.dpi.unwrap_or(72) as f32).page(page);
        page.dpi = Some(PDF_DPI);
    }
    (page.width, page.height) = (image.width() as f32, image.height() as f32);
    Ok((page, image))
}

/// Table `index` with `padding` on each side, as far as the page has it, and the words in that.
pub(super) fn crop(
    page: &Page,
    image: &RgbImage,
    index: usize,
    padding: [f32; 4],
) -> Result<(Page, RgbImage)> {
    let bounds = page.tables[index].bounds;
    let area = Rect::new(
        (bounds.x0 - padding[0]).floor(),
        (bounds.y0 - padding[1]).floor(),
        (bounds.x1 + padding[2]).ceil(),
        (bounds.y1 + padding[3]).ceil(),
    )
    .intersection(&page.bounds());
    if area.area() < 1.0 {
        return Err(Error::new("lies off its image")
            .at(format!("page {}, table {index}", page.id))
            .mend("correct its box"));
    }
    let mut crop =
        Page::new(format!("{}_table_{index}", page.id), area.width(), area.height(), page.dpi);
    let mut table = page.tables[index].clone();
    let mut kept: Vec<usize> = page
        .words_in(&area)
        .into_iter()
        .filter(|&word| area.contains(&page.words[word].bounds))
        .chain(table.cells.iter().flat_map(|cell| cell.words.clone()))
        .collect();
    kept.sort();
    kept.dedup();
    table
        .cells
        .iter_mut()
        .flat_map(|cell| &mut cell.words)
        .for_each(|word| *word = kept.partition_point(|other| other < word));
    crop.words = kept.into_iter().map(|word| page.words[word].clone()).collect();
    crop.rules =
        page.rules.iter().map(|rule| rule.intersection(&area)).filter(Rect::is_valid).collect();
    crop.fills = page.fills.iter().filter(|fill| area.contains(&fill.bounds)).cloned().collect();
    (crop.tables, crop.crop, crop.document) = (vec![table], true, page.document.clone());
    let pixels = image::imageops::crop_imm(
        image,
        area.x0 as u32,
        area.y0 as u32,
        area.width() as u32,
        area.height() as u32,
    );
    Ok((Turn::shifting(-area.x0, -area.y0).page(crop), pixels.to_image()))
}

impl Sample {
    pub(in crate::formats) fn box_of(&self, cell: &Cell) -> Option<Rect> {
        if self.grid_boxes { cell.grid_box } else { cell.bounds }
    }

    pub(super) fn encoded(&self, jpeg: bool) -> Result<Vec<u8>> {
        let mut bytes = Cursor::new(Vec::new());
        let written = match jpeg {
            true => self
                .image
                .write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY)),
            false
                if self
                    .image
                    .pixels()
                    .all(|pixel| pixel[0] == pixel[1] && pixel[1] == pixel[2]) =>
            {
                DynamicImage::from(self.image.clone())
                    .into_luma8()
                    .write_to(&mut bytes, ImageFormat::Png)
            }
            false => self.image.write_to(&mut bytes, ImageFormat::Png),
        };
        written.map(|()| bytes.into_inner()).map_err(Error::new)
    }

    /// A PDF of one page that is the image, at `points` a pixel.
    pub(in crate::formats) fn pdf(&self, points: f32) -> Result<Vec<u8>> {
        let (width, height) = (self.page.width * points, self.page.height * points);
        let stream = |entries: String, data: &[u8]| {
            [
                format!("<<{entries}/Length {}>>\nstream\n", data.len()).as_bytes(),
                data,
                b"\nendstream",
            ]
            .concat()
        };
        let image = format!(
            "/Subtype/Image/Width {}/Height {}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode",
            self.image.width(),
            self.image.height()
        );
        let objects = [
            b"<</Type/Catalog/Pages 2 0 R>>".to_vec(),
            b"<</Type/Pages/Kids[3 0 R]/Count 1>>".to_vec(),
            format!("<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Contents 4 0 R/Resources<</XObject<</I 5 0 R>>>>>>").into_bytes(),
            stream(String::new(), format!("{width} 0 0 {height} 0 0 cm /I Do").as_bytes()),
            stream(image, &self.encoded(true)?),
        ];
        let (mut pdf, mut index) =
            (b"%PDF-1.4\n".to_vec(), "xref\n0 6\n0000000000 65535 f \n".to_owned());
        for (object, number) in objects.iter().zip(1..) {
            index += &format!("{:010} 00000 n \n", pdf.len());
            pdf.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
        }
        pdf.extend(
            format!("{index}trailer\n<</Size 6/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", pdf.len())
                .bytes(),
        );
        Ok(pdf)
    }
}
