//! What a text is, and what its value is.
