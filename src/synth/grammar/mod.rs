//! Draws logical tables from a grammar.
//!
//! The grammar gives the shape and the forms of the cells, and a vocabulary the meaning. `plan` draws
//! the columns, `header` names them, `outline` draws the rows, `draft` finds the `subject` that suits
//! both, `data` gives them figures that agree, `cells` and `body` write those, and `table` puts it all together.

mod body;
mod caption;
mod cells;
mod context;
mod data;
mod draft;
mod habits;
mod header;
mod oddities;
mod outline;
mod plan;
mod subject;
mod table;
mod template;
#[cfg(test)]
mod tests;
mod texts;
mod texture;
mod translation;
mod variable;
mod vocabulary;

pub(crate) use table::sample;
pub(crate) use texture::Texture;
pub(crate) use vocabulary::discipline_of;
