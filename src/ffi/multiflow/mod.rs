//! Multicommodity flow.
