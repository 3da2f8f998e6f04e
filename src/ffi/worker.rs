//! The second thread.
