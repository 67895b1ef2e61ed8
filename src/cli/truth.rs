//! The TRUTH arguments that several commands share.
