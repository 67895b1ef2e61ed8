//! The gated pass along chains of neighbours.
//!
//! A node receives `m`, the state of its neighbour, and passes on `v + k (m - v)`: its own value `v`
//! when the gate `k` is shut, and what it received when it is open.

use multiversion::multiversion;

use super::encoding::Matrix;

/// The length of the state that travels along one slot.
pub(super) const MESSAGE: usize = 16;

type Message = [f32; MESSAGE];

/// The graph, slot by slot.
#[derive(Default)]
pub(crate) struct Links {
    pub neighbors: Vec<Vec<Option<u32>>>,
    /// All nodes, each after its neighbour.
    pub orders: Vec<Vec<u32>>,
}

impl Links {
    pub(crate) fn neighbor(&self, slot: usize, node: usize) -> Option<usize> {
        self.neighbors[slot][node].map(|other| other as usize)
    }
}

fn message(matrix: &[f32], start: usize) -> Message {
    std::array::from_fn(|index| matrix[start..start + MESSAGE][index])
}

fn flat(matrix: &Matrix) -> &[f32] {
    matrix.as_slice().expect("matrices are kept in row order")
}

/// Each node's `normal` state followed by the message that it receives in each slot. A row of `projection` holds a
/// gate and a value per slot; the gates are squashed in place.
#[multiversion(targets = "simd")]
pub(super) fn forward(normal: &Matrix, projection: &mut Matrix, links: &Links) -> Matrix {
    let (nodes, own) = normal.dim();
    let stride = projection.ncols();
    let width = own + stride / 2;
    let mut context = Vec::with_capacity(nodes * width);
    for state in flat(normal).chunks_exact(own) {
        context.extend_from_slice(state);
        context.resize(context.len() + width - own, 0.0);
    }
    let projection = projection.as_slice_mut().expect("matrices are kept in row order");
    let mut passed = vec![[0.0; MESSAGE]; nodes];
    for (slot, (neighbors, order)) in links.neighbors.iter().zip(&links.orders).enumerate() {
        for node in order.iter().map(|&node| node as usize) {
            let incoming =
                neighbors[node].map_or([0.0; MESSAGE], |neighbor| passed[neighbor as usize]);
            let start = node * stride + 2 * slot * MESSAGE;
            let gate = message(projection, start).map(|gate| 0.5 + 0.5 * gate / (1.0 + gate.abs()));
            let value = message(projection, start + MESSAGE);
            passed[node] = std::array::from_fn(|index| {
                value[index] + gate[index] * (incoming[index] - value[index])
            });
            projection[start..][..MESSAGE].copy_from_slice(&gate);
            context[node * width + own + slot * MESSAGE..][..MESSAGE].copy_from_slice(&incoming);
        }
    }
    Matrix::from_shape_vec((nodes, width), context).unwrap_or_default()
}

/// The error at the projection, from the `error` at the `context` that [`forward`] gave.
#[multiversion(targets = "simd")]
pub(super) fn backward(
    error: &Matrix,
    context: &Matrix,
    projection: &Matrix,
    links: &Links,
) -> Matrix {
    let (nodes, width) = context.dim();
    let stride = projection.ncols();
    let own = width - stride / 2;
    let (error, context, projection) = (flat(error), flat(context), flat(projection));
    let mut result = vec![0.0; nodes * stride];
    for (slot, (neighbors, order)) in links.neighbors.iter().zip(&links.orders).enumerate() {
        let mut passed = vec![[0.0; MESSAGE]; nodes];
        for node in order.iter().rev().map(|&node| node as usize) {
            let start = node * stride + 2 * slot * MESSAGE;
            let heard_at = node * width + own + slot * MESSAGE;
            let (gate, value) = (message(projection, start), message(projection, start + MESSAGE));
            let incoming = message(context, heard_at);
            // The errors at what the node receives, and at what it passes on.
            let (direct, onward) = (message(error, heard_at), passed[node]);
            let at_gate: Message = std::array::from_fn(|index| {
                let softness = 1.0 - (2.0 * gate[index] - 1.0).abs();
                onward[index] * (incoming[index] - value[index]) * 0.5 * softness * softness
            });
            let at_value: Message =
                std::array::from_fn(|index| onward[index] * (1.0 - gate[index]));
            result[start..][..MESSAGE].copy_from_slice(&at_gate);
            result[start + MESSAGE..][..MESSAGE].copy_from_slice(&at_value);
            if let Some(neighbor) = neighbors[node] {
                let before = passed[neighbor as usize];
                passed[neighbor as usize] = std::array::from_fn(|index| {
                    before[index] + direct[index] + onward[index] * gate[index]
                });
            }
        }
    }
    Matrix::from_shape_vec((nodes, stride), result).unwrap_or_default()
}
