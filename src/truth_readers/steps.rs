//! A file is read in steps, so that one of any size is never held as pages all at once.

use std::path::Path;

use super::labels::Labels;
use super::origin;
use super::reading::Reading;
use super::truth::Batch;
use crate::error::Result;
use crate::files::read_lines;

/// Like an iterator, but each call is lent the [`Reading`]. An error does not end it.
pub(super) type Steps = Box<dyn FnMut(&mut Reading) -> Option<Result<Batch>>>;

/// One step, for what has been read already.
pub(super) fn at_once(read: Result<impl Into<Batch>>) -> Steps {
    let mut batch = Some(read.map(Into::into));
    Box::new(move |_| batch.take())
}

/// A step for each of `items`.
pub(super) fn for_each<T, B: Into<Batch>>(
    items: impl IntoIterator<Item = T, IntoIter: 'static>,
    mut read: impl FnMut(T, &mut Reading) -> Result<B> + 'static,
) -> Steps {
    let mut items = items.into_iter();
    Box::new(move |reading| Some(read(items.next()?, reading).map(Into::into)))
}

/// For a file of one page a line.
pub(super) fn by_line<B: Into<Batch> + 'static>(
    path: &Path,
    read: fn(&str, &Path, &mut Reading) -> Result<B>,
) -> Result<Steps> {
    let lines = read_lines(path)?;
    let path = path.to_owned();
    Ok(for_each(lines, move |(number, line), reading| {
        read(&line?, &path, reading).map_err(|error| match error.file() {
            Some(file) if file != path => error,
            _ => error.at(format!("line {number}")),
        })
    }))
}

/// For the file `path`, which gives these boxes of one image or of several.
pub(super) fn by_image(
    labels: Vec<Result<Labels>>,
    path: &Path,
    reading: &mut Reading,
) -> Result<Steps> {
    // What one page leaves open, the others of its file may show.
    let sound: Vec<&Labels> = labels.iter().flatten().collect();
    let objects = sound.iter().flat_map(|labels| &labels.objects);
    reading.classes.survey(objects.map(|(class, _)| class));
    let from_bottom = origin::is_at_bottom(&sound, path, reading)?;

    let path = path.to_owned();
    Ok(for_each(labels, move |labels, reading| {
        let truth = Labels { from_bottom, ..labels? }.into_truth(&path, reading)?;
        let is_repeated = reading.images.is_repeated(&truth, &mut reading.notes)?;
        Ok(if is_repeated { Batch::default() } else { truth.into() })
    }))
}
