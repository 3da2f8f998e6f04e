//! All pairs, tables and the route index.

pub mod all_pairs;
pub mod index;
pub mod plan;
pub mod table;

use core::ffi::c_void;

use super::arguments as arg;
use super::control::netstar_control;
use super::graph::{netstar_graph, view};
use super::worker::{lent, netstar_worker};
use crate::graph::Graph;
use crate::matrix::{Analysis, Options, Output};
use crate::number::Number;
use crate::status::{Error, Fault, Result};

/// Options of a matrix, a table, a plan or an index. All zero, or NULL in its place, is the default.
#[repr(C)]
pub struct netstar_matrix_options {
    /// When to stop early; a step is one node's share of one pass.
    pub control: netstar_control,
    /// in, optional: a second thread, which tables use.
    pub worker: *const netstar_worker,
    /// out[nodes], optional: the `report.count` arcs of a negative cycle, in order.
    pub cycle: *mut i32,
    /// Must be zero.
    pub reserved: [i64; 8],
}

/// What the analysis of a topology found. The call overwrites all of it.
#[repr(C)]
pub struct netstar_matrix_analysis {
    /// The bytes of the plan or the index.
    pub size: usize,
    /// The bytes of workspace that the calls which use it need.
    pub minimum: usize,
    /// The bytes of workspace with which they are fastest.
    pub preferred: usize,
    /// The height of the elimination tree, or the number of IHU's layers.
    pub height: usize,
    /// The members of all connection sets; zero for IHU.
    pub connections: i64,
    /// The most additions and comparisons in one solve of a plan, or one numeric pass of an index.
    pub operations: i64,
    /// Zero.
    pub reserved: [i64; 4],
}

impl From<Analysis> for netstar_matrix_analysis {
    fn from(Analysis { size, workspace, connections, height, operations }: Analysis) -> Self {
        let [connections, operations] = [connections, operations].map(|count| count.try_into().unwrap_or(i64::MAX));
        let (minimum, preferred) = (workspace.minimum, workspace.preferred);
        Self { size, minimum, preferred, height, connections, operations, reserved: [0; 4] }
    }
}

/// `options`, `work` and `work_size`.
type CallArguments = (*const netstar_matrix_options, *mut c_void, usize);
/// `distance`, `next_node`, `leading` and `layout`.
type Matrices<T> = (*mut T, *mut i32, i32, i32);
/// The count and the list of the sources, and of the targets.
type TableEnds = [(i32, *const i32); 2];

struct Call<'a> {
    options: Options<'a>,
    cycle: Option<&'a mut [i32]>,
    work: &'a mut [u8],
}

impl Call<'_> {
    unsafe fn read(nodes: usize, (options, work, work_size): CallArguments) -> Result<Self> {
        // SAFETY: the caller's contract.
        unsafe {
            let mut call =
                Self { options: Options::default(), cycle: None, work: arg::buffer("work", work, work_size)? };
            if let Some(given) = arg::optional("options", options)? {
                arg::reserved("options", &given.reserved)?;
                call.options.control = given.control.checked()?;
                call.cycle = arg::optional_output("cycle", given.cycle, nodes)?;
                #[cfg(feature = "std")]
                {
                    call.options.worker = lent(given.worker)?;
                }
                #[cfg(not(feature = "std"))]
                lent(given.worker)?;
            }
            Ok(call)
        }
    }
}

unsafe fn read_output<'a, T: Number>(
    (rows, columns): (usize, usize),
    (distance, next_node, leading, layout): Matrices<T>,
    cycle: Option<&'a mut [i32]>,
) -> Result<Output<'a, T>> {
    let (layout, leading) = (arg::layout(layout)?, arg::count("leading", leading)?);
    let extent = layout.extent(rows, columns, leading)?;
    // SAFETY: the caller's contract.
    let (distance, next_node) =
        unsafe { (arg::output("distance", distance, extent)?, arg::optional_output("next_node", next_node, extent)?) };
    Ok(Output { distance, layout, leading, next_node, cycle })
}

/// Reads the arguments of a call for all pairs, and passes them to `solve`.
unsafe fn on_square<T: Number>(
    graph: *const netstar_graph<T>,
    matrices: Matrices<T>,
    call: CallArguments,
    solve: impl FnOnce(&Graph<'_, T>, &mut Output<'_, T>, &Options<'_>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let call = Call::read(graph.nodes(), call)?;
        solve(&graph, &mut read_output((graph.nodes(), graph.nodes()), matrices, call.cycle)?, &call.options, call.work)
    }
}

/// The number of rows or columns, and their nodes unless those are all of them.
type Side<'a> = (usize, Option<&'a [i32]>);

unsafe fn read_ends<'a>(nodes: usize, [sources, targets]: TableEnds) -> Result<(Side<'a>, Side<'a>)> {
    let side = |count_name, name, (count, list): (i32, *const i32)| {
        let size = arg::count(count_name, count)?;
        match list.is_null() {
            true if size == nodes => Ok((size, None)),
            true if size > 0 => Err(Error::invalid(count_name, Fault::NotEqual).found(count).bounds(0, nodes as i64)),
            // SAFETY: the caller's contract.
            _ => Ok((size, Some(unsafe { arg::input(name, list, size) }?))),
        }
    };
    Ok((side("source_count", "sources", sources)?, side("target_count", "targets", targets)?))
}

/// Reads the arguments of a call for a table, and passes them to `solve`.
unsafe fn on_table<T: Number>(
    graph: *const netstar_graph<T>,
    ends: TableEnds,
    (distance, leading, layout): (*mut T, i32, i32),
    call: CallArguments,
    solve: impl FnOnce(&Graph<'_, T>, Option<&[i32]>, Option<&[i32]>, &mut Output<'_, T>, &Options<'_>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let ((rows, sources), (columns, targets)) = read_ends(graph.nodes(), ends)?;
        let call = Call::read(graph.nodes(), call)?;
        let mut output = read_output((rows, columns), (distance, core::ptr::null_mut(), leading, layout), call.cycle)?;
        solve(&graph, sources, targets, &mut output, &call.options, call.work)
    }
}
