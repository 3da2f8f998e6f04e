//! Min-plus kernels.
