//! The least PDF that shows one image, for formats whose documents must be PDFs.

use super::sample::Sample;

/// A page that is the sample's RGB JPEG, at `points` a pixel.
pub(crate) fn image_pdf(sample: &Sample, points: f32) -> Vec<u8> {
    let (across, down) = (sample.page.width, sample.page.height);
    let (width, height) = (across * points, down * points);
    let stream = |entries: &str, data: &[u8]| {
        let head = format!("<<{entries}/Length {}>>\nstream\n", data.len());
        [head.as_bytes(), data, b"\nendstream"].concat()
    };
    let page = format!(
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Contents 4 0 R\
         /Resources<</XObject<</I 5 0 R>>>>>>"
    );
    let image = format!(
        "/Subtype/Image/Width {across}/Height {down}/ColorSpace/DeviceRGB/BitsPerComponent 8\
         /Filter/DCTDecode"
    );
    let objects = [
        b"<</Type/Catalog/Pages 2 0 R>>".to_vec(),
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>".to_vec(),
        page.into_bytes(),
        stream("", format!("{width} 0 0 {height} 0 0 cm /I Do").as_bytes()),
        stream(&image, &sample.image),
    ];
    let mut pdf = b"%PDF-1.4\n".to_vec();
    let mut index = "xref\n0 6\n0000000000 65535 f \n".to_owned();
    for (object, number) in objects.iter().zip(1..) {
        index += &format!("{:010} 00000 n \n", pdf.len());
        pdf.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
    }
    let end = format!("{index}trailer\n<</Size 6/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", pdf.len());
    [pdf, end.into_bytes()].concat()
}
