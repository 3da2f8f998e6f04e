//! Many searches into the same arrays, each costing only what it and the one before it touch.

use super::labels::Search;
use super::request::{Options, Output};
use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::status::{Error, Fault, Method, Result};
use crate::work::{Carver, Workspace, state};

const KIND: [u8; 4] = *b"tree";

/// In place of the count of labels during a search. It stays if the progress callback unwinds.
const IN_USE: u32 = u32::MAX;

/// What a query remembers between searches; the rest of its buffer is workspace.
pub(crate) struct Memory<'a> {
    /// One entry: how many nodes have a label.
    labelled: &'a mut [u32],
    touched: &'a mut [u32],
    work: Carver<'a>,
}

impl<'a> Memory<'a> {
    const fn carve(mut carver: Carver<'a>, nodes: usize) -> Self {
        Self { labelled: carver.take(1), touched: carver.take(nodes), work: carver }
    }

    /// Finds the memory again in a buffer that [`prepare_query`] was given with the same arrays.
    #[cfg(feature = "ffi")]
    pub(crate) fn open<T: Number>(graph: &Graph<'_, T>, output: &Output<'_, T>, buffer: &'a mut [u8]) -> Result<Self> {
        let memory = Self::carve(state::open(buffer, KIND, key(graph, output), "query")?, graph.nodes());
        memory.work.finish("query")?;
        Ok(memory)
    }

    pub(crate) fn solve<T: Number>(
        &mut self,
        graph: &Graph<'_, T>,
        root: i32,
        output: &mut Output<'_, T>,
        options: &Options<'_, T>,
    ) -> Result {
        let mut search = Search::new(graph, root, output, options)?;
        match core::mem::replace(&mut self.labelled[0], IN_USE) {
            // With no list of the touched nodes yet, this clears them all.
            IN_USE => search.labels.clear(),
            labelled => search.labels.labelled = labelled as usize,
        }
        search.labels.touched = self.touched;
        let outcome = search.by_default(self.work.phase());
        self.labelled[0] = search.labels.labelled as u32;
        outcome.map_err(|error| if error.argument() == "work" { error.renamed("query") } else { error })
    }
}

/// The arrays are part of the key, since only those that were cleared may be used.
fn key<T: Number>(graph: &Graph<'_, T>, output: &Output<'_, T>) -> state::Key {
    let address = |array: &Option<&mut [i32]>| array.as_ref().map_or(0, |array| array.as_ptr().addr() as u32);
    let (nodes, base, distance) = (graph.nodes() as u32, graph.base() as u32, output.distance.as_ptr().addr() as u32);
    [T::KIND, nodes, base, distance, address(&output.pred_node), address(&output.pred_arc)]
}

/// The size of a query's buffer.
pub fn query_size<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    let own = Memory::carve(state::measuring(), graph.nodes()).work.needed();
    let work = super::workspace(Method::Auto, graph).unwrap_or(Workspace::exactly(usize::MAX));
    Workspace::new(own.saturating_add(work.minimum), own.saturating_add(work.preferred))
}

/// The bytes with which a [`Query`] works when no length or offset is negative.
pub const fn minimum_query_size(nodes: usize) -> usize {
    Memory::carve(state::measuring(), nodes).work.needed().saturating_add(super::minimum_workspace(nodes))
}

/// Clears the output and tags the buffer.
pub(crate) fn prepare_query<'a, T: Number>(
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    buffer: &'a mut [u8],
) -> Result<Memory<'a>> {
    output.check_sizes(graph.nodes())?;
    let (given, needed) = (buffer.len(), query_size(graph).minimum);
    let (seal, carver) = state::create(buffer);
    if given < needed {
        return Err(Error::short_workspace("query", given, needed));
    }
    let memory = Memory::carve(carver, graph.nodes());
    memory.labelled[0] = 0;
    output.distance.fill(T::INF);
    for array in [&mut output.pred_node, &mut output.pred_arc].into_iter().flatten() {
        array.fill(graph.base().none());
    }
    seal.close(KIND, key(graph, output));
    Ok(memory)
}

/// For many searches with a limit or targets. A search with a negative length still costs the
/// whole network.
///
/// ```
/// use netstar::{Base, Graph, tree};
/// let graph = Graph::new(&[0, 1, 1, 2], &[1, 1], &[1, 9], Base::Zero)?;
/// let (mut distance, mut buffer) = ([0; 3], vec![0; tree::query_size(&graph).preferred]);
/// let mut query = tree::Query::new(&graph, tree::Output::new(&mut distance), &mut buffer)?;
/// query.solve(&graph, 0, &tree::Options::default())?;
/// query.solve(&graph, 2, &tree::Options::default())?;
/// assert_eq!(query.output().distance, [i32::MAX, 9, 0]);
/// # Ok::<(), netstar::Error>(())
/// ```
pub struct Query<'a, T> {
    output: Output<'a, T>,
    memory: Memory<'a>,
    base: Base,
}

impl<T: Number> core::fmt::Debug for Query<'_, T> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_struct("Query").field("output", self.output()).finish_non_exhaustive()
    }
}

impl<'a, T: Number> Query<'a, T> {
    /// Clears the output, once. `buffer` has a size from [`query_size`].
    pub fn new(graph: &Graph<'_, T>, mut output: Output<'a, T>, buffer: &'a mut [u8]) -> Result<Self> {
        Ok(Self { memory: prepare_query(graph, &mut output, buffer)?, output, base: graph.base() })
    }

    /// As [`solve`](super::solve), on any graph with the same number of nodes and the same base.
    pub fn solve(&mut self, graph: &Graph<'_, T>, root: i32, options: &Options<'_, T>) -> Result {
        if (graph.nodes(), graph.base()) != (self.output.distance.len(), self.base) {
            return Err(Error::invalid("query", Fault::Mismatch));
        }
        self.memory.solve(graph, root, &mut self.output, options)
    }

    /// The answer to the last search.
    pub fn output(&self) -> &Output<'a, T> {
        &self.output
    }
}
