//! The basis in the caller's buffer. It holds no flows or potentials, only which columns are basic
//! and which rest at their upper bounds, and whatever of it does not suit the next problem is dropped.

use super::Network;
use crate::queue::NONE;
use crate::status::{Report, Result};
use crate::work::{Carver, state};

const KIND: [u8; 4] = *b"gain";

pub(super) struct Basis<'a> {
    /// Each node's column.
    pub column: &'a mut [u32],
    /// For the arcs and the spare supplies.
    pub flipped: &'a mut [u8],
}

/// The bytes of a basis for problems of this size.
pub const fn minimum_basis_size(nodes: usize, arcs: usize) -> usize {
    let mut carver = state::measuring();
    Basis::carve(&mut carver, nodes, arcs);
    carver.needed()
}

/// Prepares an empty basis for problems of the size of `network`. The first solve that is given it
/// starts cold.
pub fn init_basis(network: &Network<'_>, basis: &mut [u8]) -> Result {
    let (seal, mut carver) = state::create(basis);
    let basis = Basis::carve(&mut carver, network.nodes(), network.arcs());
    carver.finish("basis")?;
    basis.column.fill(NONE);
    basis.flipped.fill(0);
    seal.close(KIND, key(network));
    Ok(Report::DONE)
}

fn key(network: &Network<'_>) -> state::Key {
    [network.nodes() as u32, network.arcs() as u32, 0, 0, 0, 0]
}

impl<'a> Basis<'a> {
    const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self { column: carver.take(nodes), flipped: carver.take(arcs.saturating_add(nodes)) }
    }

    pub fn open(network: &Network<'_>, buffer: &'a mut [u8]) -> Result<Self> {
        let mut carver = state::open(buffer, KIND, key(network), "basis")?;
        let basis = Self::carve(&mut carver, network.nodes(), network.arcs());
        carver.finish("basis")?;
        Ok(basis)
    }
}
