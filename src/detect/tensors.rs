//! A model as a safetensors file: its weights as named matrices, and the rest as JSON in its metadata.

use std::collections::{BTreeMap, HashMap};

use ndarray::Array2;
use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};

use crate::error::{Error, Result};

pub(crate) type Tensors = BTreeMap<String, Array2<f32>>;

/// The one key of the metadata. Several would be written in no fixed order.
const HEAD: &str = "tablesmith";

/// Such a file starts with the length of its header in eight bytes, which no text does.
pub(super) fn is_safetensors(bytes: &[u8]) -> bool {
    matches!(bytes, [_, _, _, _, 0, 0, 0, 0, b'{', ..])
}

pub(super) fn write(head: String, tensors: &Tensors) -> Result<Vec<u8>> {
    let bytes =
        |matrix: &Array2<f32>| Vec::from_iter(matrix.iter().flat_map(|it| it.to_le_bytes()));
    let bytes = Vec::from_iter(tensors.values().map(bytes));
    let mut views = Vec::new();
    for ((name, matrix), bytes) in tensors.iter().zip(&bytes) {
        views.push((
            name,
            TensorView::new(Dtype::F32, matrix.shape().to_vec(), bytes).map_err(Error::new)?,
        ));
    }
    safetensors::serialize(views, Some(HashMap::from([(HEAD.to_owned(), head)])))
        .map_err(Error::new)
}

pub(super) fn read(bytes: &[u8]) -> Result<(String, Tensors)> {
    let damaged = |problem: String| {
        Error::new(format!("is damaged: {problem}")).hint("restore the file or train again")
    };
    let (_, header) = SafeTensors::read_metadata(bytes).map_err(|it| damaged(it.to_string()))?;
    let head =
        header.metadata().as_ref().and_then(|metadata| metadata.get(HEAD)).ok_or_else(|| {
            Error::usage("holds the weights of another program")
                .hint("give a file from `train` or `tune`")
        })?;
    let file = SafeTensors::deserialize(bytes).map_err(|it| damaged(it.to_string()))?;
    let mut tensors = Tensors::new();
    for (name, view) in file.iter() {
        let values =
            Vec::from_iter(view.data().as_chunks().0.iter().map(|it| f32::from_le_bytes(*it)));
        let matrix = match (view.dtype(), view.shape()) {
            (Dtype::F32, &[rows, columns]) if values.iter().all(|value| value.is_finite()) => {
                Array2::from_shape_vec((rows, columns), values).ok()
            }
            _ => None,
        };
        let matrix =
            matrix.ok_or_else(|| damaged(format!("`{name}` is no matrix of 32-bit numbers")))?;
        tensors.insert(name.to_owned(), matrix);
    }
    Ok((head.clone(), tensors))
}
