//! Routes from one node to another.

pub mod prepare;
pub mod solve;

use core::ptr::null_mut;

use super::arguments as arg;
use super::control::netstar_control;
use super::graph::{netstar_graph, view};
use super::worker::{lent, netstar_worker};
use crate::graph::Graph;
use crate::number::Number;
use crate::route::{Guide, Options, Stamp};
use crate::status::{Error, Fault, Result};

/// Options of a route. All zero, or NULL in its place, asks for one thread and no proof.
#[repr(C)]
pub struct netstar_route_options<T> {
    /// When to stop early; a step is the scan of a node.
    pub control: netstar_control,
    /// in, optional: grows the backward tree on a second thread; for the exact two-tree methods.
    pub worker: *const netstar_worker,
    /// out[nodes], optional: proves the answer to `netstar_route_check_*`, at the cost of a further search.
    pub potential: *mut T,
    /// out, optional: no route is shorter; below the distance only for a heuristic, and zero if there is no answer.
    pub lower_bound: *mut T,
    /// Must be zero.
    pub reserved: [i64; 8],
}

/// The options, with the potentials and the place for the bound that they may ask for.
#[inline]
unsafe fn read_options<'a, T: Number>(
    options: *const netstar_route_options<T>,
    nodes: usize,
) -> Result<(Options<'a>, Option<&'a mut [T]>, *mut T)> {
    // SAFETY: the caller's contract.
    unsafe {
        let Some(given) = arg::optional("options", options)? else { return Ok((Options::default(), None, null_mut())) };
        arg::reserved("options", &given.reserved)?;
        #[cfg(not(feature = "std"))]
        lent(given.worker)?;
        let options = Options {
            control: given.control.checked()?,
            #[cfg(feature = "std")]
            worker: lent(given.worker)?,
        };
        Ok((options, arg::optional_output("potential", given.potential, nodes)?, given.lower_bound))
    }
}

#[inline]
unsafe fn optional_view<'a, T: Number>(backward: *const netstar_graph<T>) -> Result<Option<Graph<'a, T>>> {
    // SAFETY: the caller's contract.
    if backward.is_null() { Ok(None) } else { unsafe { view("backward", backward) }.map(Some) }
}

/// A checked view of lower bounds on the distances to a target, filled by `netstar_route_guide_init_*`.
/// It may be read, copied and shared by threads.
#[repr(C)]
pub struct netstar_route_guide<T> {
    /// `bounds[nodes]`.
    pub bounds: *const T,
    /// The number of nodes.
    pub nodes: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: what it was checked against, and room to grow.
    pub reserved: [i64; 6],
}

impl<T: Number> netstar_route_guide<T> {
    fn expected_tag(&self) -> i32 {
        arg::tag::<T>([self.bounds.addr() as i32, self.nodes])
    }

    fn set(&mut self, guide: Guide<'_, T>) {
        const { assert!(size_of::<Stamp>() <= size_of::<[i64; 6]>()) };
        let (bounds, stamp) = guide.into_parts();
        (self.bounds, self.nodes, self.reserved) = (bounds.as_ptr(), bounds.len() as i32, [0; 6]);
        self.tag = self.expected_tag();
        // SAFETY: the stamp fits, as asserted, and needs no more alignment than `i64`.
        unsafe { self.reserved.as_mut_ptr().cast::<Stamp>().write(stamp) }
    }

    unsafe fn get<'a>(&self) -> Result<Guide<'a, T>> {
        if self.tag != self.expected_tag() {
            return Err(Error::invalid("guide", Fault::Unprepared));
        }
        // SAFETY: the tag shows that `set` stored a stamp and an array, which the caller keeps.
        unsafe {
            let bounds = arg::input("bounds", self.bounds, self.nodes as usize)?;
            Ok(Guide::from_parts(bounds, self.reserved.as_ptr().cast::<Stamp>().read()))
        }
    }
}
