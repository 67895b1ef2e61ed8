//! A page's earlier and undone states. The server keeps them, so they outlast leaving the page.

use serde::{Deserialize, Serialize};

use crate::truth::Ticket;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Step {
    Undo,
    Redo,
}

#[derive(Clone, Default)]
pub(super) struct History {
    /// The revision that these states lead to and from.
    pub revision: String,
    earlier: Vec<Ticket>,
    undone: Vec<Ticket>,
}

/// How many steps can be taken each way.
#[derive(Serialize)]
pub(super) struct Depth {
    undo: usize,
    redo: usize,
}

impl History {
    /// Itself, or an empty one if another program has changed the label: undo would overwrite that.
    pub(super) fn at(self, revision: &str) -> Self {
        if self.revision == revision {
            self
        } else {
            Self { revision: revision.to_owned(), ..Self::default() }
        }
    }

    pub(super) fn depth(&self) -> Depth {
        Depth { undo: self.earlier.len(), redo: self.undone.len() }
    }

    /// Notes an edit that was made on the state `left`.
    pub(super) fn record(&mut self, left: Ticket) {
        self.earlier.push(left);
        self.undone.clear();
    }

    /// Takes `step` from the state `left`, and gives the state that it leads to.
    pub(super) fn take(&mut self, step: Step, left: Ticket) -> Option<Ticket> {
        let (from, to) = match step {
            Step::Undo => (&mut self.earlier, &mut self.undone),
            Step::Redo => (&mut self.undone, &mut self.earlier),
        };
        let state = from.pop()?;
        to.push(left);
        Some(state)
    }
}
