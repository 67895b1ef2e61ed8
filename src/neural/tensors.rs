//! A model as a safetensors file: its weights as named matrices, and the rest as JSON in its metadata.

use std::collections::{BTreeMap, HashMap};

use half::f16;
use ndarray::Array2;
use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};

use crate::error::{Error, Result};

pub(crate) type Tensors = BTreeMap<String, Array2<f32>>;

/// The one key of the metadata. Several would be written in no fixed order.
const HEAD: &str = "tablesmith";

/// Such a file starts with the length of its header in eight bytes, which no text does.
pub(crate) fn is_safetensors(bytes: &[u8]) -> bool {
    matches!(bytes, [_, _, _, _, 0, 0, 0, 0, b'{', ..])
}

pub(crate) fn write(head: String, tensors: &Tensors) -> Result<Vec<u8>> {
    let encoded = Vec::from_iter(tensors.values().map(encode));
    let mut views = Vec::new();
    for ((name, matrix), (kind, bytes)) in tensors.iter().zip(&encoded) {
        views.push((
            name,
            TensorView::new(*kind, matrix.shape().to_vec(), bytes).map_err(Error::new)?,
        ));
    }
    safetensors::serialize(views, Some(HashMap::from([(HEAD.to_owned(), head)])))
        .map_err(Error::new)
}

pub(crate) fn read(bytes: &[u8]) -> Result<(String, Tensors)> {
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
        let values = decode(&view).filter(|values| values.iter().all(|value| value.is_finite()));
        let matrix = match (values, view.shape()) {
            (Some(values), &[rows, columns]) => {
                Array2::from_shape_vec((rows, columns), values).ok()
            }
            _ => None,
        };
        let matrix = matrix
            .ok_or_else(|| damaged(format!("`{name}` is no matrix of 16- or 32-bit numbers")))?;
        tensors.insert(name.to_owned(), matrix);
    }
    Ok((head.clone(), tensors))
}

/// In 16 bits where that loses nothing.
fn encode(matrix: &Array2<f32>) -> (Dtype, Vec<u8>) {
    if matrix.iter().all(|&value| f16::from_f32(value).to_f32() == value) {
        (Dtype::F16, matrix.iter().flat_map(|&value| f16::from_f32(value).to_le_bytes()).collect())
    } else {
        (Dtype::F32, matrix.iter().flat_map(|value| value.to_le_bytes()).collect())
    }
}

fn decode(view: &TensorView) -> Option<Vec<f32>> {
    let bytes = view.data();
    match view.dtype() {
        Dtype::F16 => {
            Some(bytes.as_chunks().0.iter().map(|it| f16::from_le_bytes(*it).to_f32()).collect())
        }
        Dtype::F32 => Some(bytes.as_chunks().0.iter().map(|it| f32::from_le_bytes(*it)).collect()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_matrix_takes_half_the_room_only_if_it_comes_back_the_same() {
        let [short, long] = [0.375, 0.1].map(|value| {
            let tensors = Tensors::from([("a".into(), Array2::from_elem((8, 8), value))]);
            let bytes = write("{}".into(), &tensors).unwrap();
            assert_eq!(read(&bytes).unwrap().1, tensors);
            bytes.len()
        });
        assert_eq!(long - short, 2 * 64);
    }
}
