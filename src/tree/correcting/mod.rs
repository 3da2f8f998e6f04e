//! Label-correcting methods, which take negative lengths: scan nodes until no label falls.
//!
//! Labels are kept in the wide type, since a path on the way may not fit when the answer does.

mod cycle;
mod draft;
mod lists;
mod subtree;
mod threads;

pub(crate) use cycle::{CycleWatch, list_cycle};
pub(crate) use draft::raised;
pub(super) use draft::{Draft, SEEN, WAITING};

use super::labels::Search;
use crate::number::Number;
use crate::status::{Method, Result};
use crate::work::Carver;
use threads::{DepthThread, SizeThread};

/// Node arrays that each method needs besides its draft.
const fn carve_extra<'a>(carver: &mut Carver<'a>, method: Method, nodes: usize) -> [&'a mut [u32]; 4] {
    // A thread has one more entry, for the root above the sources.
    let size = nodes.saturating_add(1);
    let threaded = !matches!(method, Method::Ford | Method::Bellman | Method::Fifo | Method::Pape);
    [carver.take(size), carver.take(size), carver.take_if(threaded, size), carver.take_if(threaded, size)]
}

pub(super) const fn workspace<T: Number>(method: Method, nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    Draft::<T>::carve(&mut carver, nodes);
    carve_extra(&mut carver, method, nodes);
    carver.needed()
}

/// Runs `correct` on a seeded draft and the method's arrays, and delivers the answer.
fn with_draft<T: Number>(
    search: &mut Search<'_, T>,
    method: Method,
    mut carver: Carver<'_>,
    correct: impl FnOnce(&mut Search<'_, T>, &mut Draft<'_, T>, [&mut [u32]; 4]) -> Result<()>,
) -> Result {
    let mut draft = Draft::carve(&mut carver, search.nodes());
    let [a, b, c, d] = carve_extra(&mut carver, method, search.nodes());
    carver.finish("work")?;
    draft.seed(search, false);
    let outcome = correct(search, &mut draft, [&mut *a, b, c, d]).and_then(|()| draft.deliver(search, a));
    search.conclude(method, outcome)
}

/// The default when a length is negative.
pub(super) fn by_disassembly<T: Number>(search: &mut Search<'_, T>, carver: Carver<'_>) -> Result {
    with_draft(search, Method::Auto, carver, |search, draft, [list, a, b, c]| {
        subtree::disassemble(search, draft, list, DepthThread::new(a, b, c))
    })
}

/// One of the seven named label-correcting methods.
pub(super) fn by_name<T: Number>(search: &mut Search<'_, T>, method: Method, carver: Carver<'_>) -> Result {
    with_draft(search, method, carver, |search, draft, [list, a, b, c]| match method {
        Method::Ford | Method::Bellman => lists::in_passes(search, draft, a, method == Method::Ford),
        Method::Fifo | Method::Pape => lists::from_deque(search, draft, a, list, method == Method::Pape),
        Method::SubtreeFlags => subtree::shift(search, draft, None, SizeThread::new(a, b, c)),
        Method::SubtreeFifo => subtree::shift(search, draft, Some(list), SizeThread::new(a, b, c)),
        _ => subtree::shift(search, draft, Some(list), DepthThread::new(a, b, c)),
    })
}
