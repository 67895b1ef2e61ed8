//! For networks that flatten photographs: each picture with its backward map.

use serde_json::json;

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("every label but the mesh"),
    needs_mesh: true,
    writer: || Box::new(write),
    ..Target::PLAIN
};

/// NumPy's format 1.0 starts so, and has the length of its header next.
const MAGIC: &[u8] = b"\x93NUMPY\x01\x00";
/// With that, its header takes 128 bytes, which aligns the data as the format asks.
const HEADER_LENGTH: u16 = 118;

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let page = &sample.page;
    let Some(mesh) = &page.mesh else { return Ok(()) };
    let shape = format!("({}, {}, 2)", mesh.rows, mesh.columns);
    let header = format!("{{'descr': '<f4', 'fortran_order': False, 'shape': {shape}}}");
    let header = format!("{header:0$}\n", usize::from(HEADER_LENGTH) - 1);
    let mut array = [MAGIC, &HEADER_LENGTH.to_le_bytes(), header.as_bytes()].concat();
    for [x, y] in &mesh.points {
        // As PyTorch's `grid_sample` takes them: the picture's edges are at -1 and 1.
        let shares = [x / page.width, y / page.height];
        array.extend(shares.iter().flat_map(|share| (2.0 * share - 1.0).to_le_bytes()));
    }
    let map = sample.path(".npy");
    output.sink.write(&map, array)?;
    let line = json!({
        "image": page.source.file, "map": map, "split": sample.split_name(),
        "flat_width": mesh.width.round() as u32, "flat_height": mesh.height.round() as u32,
    });
    output.sink.append("labels.jsonl", format!("{line}\n"))
}
