//! WebDataset: tar shards of images and page records.

use crate::error::{Error, Result};
use crate::formats::export::Sample;
use crate::formats::export::target::record;
use crate::formats::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    image_path: |_, name| name.to_owned(),
    embeds_image: true,
    finish,
    write,
    ..Target::PLAIN
};

const SAMPLES_PER_SHARD: usize = 1000;
/// Two empty blocks end a tar file.
const TAR_END: [u8; 1024] = [0; 1024];

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (sink, count) = (&mut output.sink, output.counts[sample.split]);
    let shard = format!("{}-{:06}.tar", sample.split_name(), (count - 1) / SAMPLES_PER_SHARD);
    let label = tar_entry(&format!("{}.json", sample.page.id), &record(sample)?)?;
    sink.append(&shard, tar_entry(&sample.image_name(), &sample.image)?)?;
    sink.append(&shard, label)?;
    if count.is_multiple_of(SAMPLES_PER_SHARD) {
        sink.append(&shard, TAR_END)?;
        sink.close(&shard)?;
    }
    Ok(())
}

fn finish(output: &mut Output, _: &[&str]) -> Result<()> {
    output.sink.names().iter().try_for_each(|shard| output.sink.append(shard, TAR_END))
}

fn tar_entry(name: &str, data: &[u8]) -> Result<Vec<u8>> {
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    header.set_size(data.len() as u64);
    header.set_mode(0o644);
    builder.append_data(&mut header, name, data).map_err(Error::new)?;
    Ok(std::mem::take(builder.get_mut()))
}
