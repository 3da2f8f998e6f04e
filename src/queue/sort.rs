//! Sorting in place with no recursion, which the sorts of `core` cannot promise.

/// Sorts places `0..count` of `data`, which may be several parallel arrays. Not stable.
pub(crate) fn heapsort<D: ?Sized>(
    count: usize,
    data: &mut D,
    less: impl Fn(&D, usize, usize) -> bool,
    swap: impl Fn(&mut D, usize, usize),
) {
    for round in (1..count + count / 2).rev() {
        // The early rounds build the heap; each later one moves its top behind it.
        let (mut parent, end) = if round >= count {
            (round - count, count)
        } else {
            swap(data, 0, round);
            (0, round)
        };
        while 2 * parent + 1 < end {
            let mut child = 2 * parent + 1;
            child += usize::from(child + 1 < end && less(data, child, child + 1));
            if !less(data, parent, child) {
                break;
            }
            swap(data, parent, child);
            parent = child;
        }
    }
}
