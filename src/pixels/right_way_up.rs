//! Tells the head of a sheet from its foot where the pose network cannot, as with digits or small type.

use super::marks::Marks;
use super::network::Network;
use super::picture::Picture;
use crate::page::Mesh;

/// With this lead in log-odds, a sheet is not looked at the other way up.
const SURE_LEAD: f32 = 2.5;

/// The marks on the sheet of a mesh.
pub(super) struct Reading {
    pub mesh: Mesh,
    pub marks: Marks,
    /// Whether that is the given mesh, turned by a half.
    pub is_reversed: bool,
}

/// `lead` is what speaks for `mesh` as it is, in log-odds.
pub(super) fn right_way_up(picture: &Picture, mesh: Mesh, lead: f32, network: &Network) -> Reading {
    let read = |mesh: Mesh, is_reversed: bool| Reading {
        marks: Marks::find(picture, &mesh, network),
        mesh,
        is_reversed,
    };
    let first = read(mesh, false);
    if lead >= SURE_LEAD || first.marks.words.is_empty() {
        return first;
    }
    let mut reversed = first.mesh.clone();
    reversed.points.reverse();
    let second = read(reversed, true);
    let gain = first.marks.odds_of_upside_down - second.marks.odds_of_upside_down;
    if gain > lead { second } else { first }
}
