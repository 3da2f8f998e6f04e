"""Copies, conversions, lifetimes, errors, threads and Ctrl-C."""

import gc
import signal
import threading
import weakref

import numpy as np
import pytest
import scipy.sparse

import netstar


def test_arrays_that_fit_are_used_in_place_and_kept_alive():
    matrix = scipy.sparse.csr_array(np.array([[0.0, 2.0], [0.0, 0.0]]))
    graph = netstar.Graph.from_sparse(matrix)
    assert np.shares_memory(graph.length, matrix.data)
    assert np.shares_memory(graph.head, matrix.indices)

    length = np.array([7], np.int32)
    alive, tree = weakref.ref(length), netstar.tree(netstar.Graph([0, 1, 1], [1], length), 0)
    del length
    gc.collect()
    assert alive() is not None
    assert tree.path(1).tolist() == [0, 1]


def test_no_value_is_narrowed_silently():
    small = netstar.Graph([0, 1, 1], [1], np.array([7], np.int32))
    for change in (
        lambda: netstar.Graph([0, 1, 1], [2**32 + 1], [1]),
        lambda: netstar.Graph([0, 1, 1], [1], np.array([2**63], np.uint64)),
        lambda: small.set_lengths([0], [0.5]),
        lambda: small.set_lengths([0], [2**31 - 1]),
        lambda: small.set_lengths([0], [np.nan]),
        lambda: netstar.tree(small, 0, limit=2**40),
        lambda: netstar.flow([2**53 + 1, -(2**53) - 1], [0], [1], [0.5]),
    ):
        with pytest.raises(ValueError, match="cannot hold"):
            change()
    for change in (lambda: netstar.Graph([0, 1, 1], [1.0], [1]), lambda: netstar.Graph([0, 1, 1], [1], [1j])):
        with pytest.raises(TypeError):
            change()
    with pytest.raises(OverflowError):
        netstar.Router(small).route(0, 2**32 + 1)
    for kind, expected in [(np.uint8, np.int32), (np.uint32, np.int64), (np.float16, np.float32), (">f8", np.float64)]:
        assert netstar.Graph([0, 1, 1], [1], np.array([200], kind)).dtype == expected


def test_arrays_of_the_wrong_size_are_refused_before_the_call():
    with pytest.raises(ValueError, match="number of arcs"):
        netstar.Graph([0, 9], [0], [1])
    with pytest.raises(ValueError, match="upper has the shape"):
        netstar.flow([0, 0], [0], [1], [1], upper=[])


def test_an_error_carries_the_sentence_and_the_element():
    with pytest.raises(
        netstar.InvalidArgumentError, match=r"^head\[1\] is 9, but the graph has nodes 0 to 1$"
    ) as caught:
        netstar.Graph([0, 2, 2], [1, 9], [1, 1])
    assert (caught.value.argument, caught.value.element) == ("head", 1)
    with pytest.raises(OverflowError):
        netstar.tree(netstar.Graph([0, 1, 2, 2], [1, 2], np.array([2**30, 2**30], np.int32)), 0)


def slow_tree(**options):
    """Ford's passes go against this chain, so they would take some 10^11 steps."""
    nodes = np.arange(500_000)
    graph = netstar.Graph.from_arcs(nodes + 1, nodes, np.ones(len(nodes)))
    return lambda: netstar.tree(graph, len(nodes), method="ford", **options)


def test_a_limit_or_a_callback_stops_a_run():
    for control in (netstar.Control(step_limit=1), netstar.Control(progress=lambda steps: True)):
        with pytest.raises(netstar.StoppedError):
            slow_tree(control=control)()
    with pytest.raises(ZeroDivisionError):
        slow_tree(control=netstar.Control(progress=lambda steps: 1 / 0))()


def test_ctrl_c_stops_a_run():
    solve, previous = slow_tree(), signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    try:
        with pytest.raises(KeyboardInterrupt):
            solve()
    finally:
        signal.signal(signal.SIGINT, previous)


def test_other_threads_run_during_a_solve():
    # Off the main thread there is no callback, so only a released GIL lets the counting go on.
    solve, started, counts = slow_tree(control=netstar.Control(step_limit=100_000)), threading.Event(), [0]
    seen = []

    def run():
        started.set()
        before = counts[0]
        with pytest.raises(netstar.StoppedError):
            solve()
        seen.append(counts[0] - before)

    thread = threading.Thread(target=run)
    thread.start()
    started.wait()
    while thread.is_alive():
        counts[0] += 1
        thread.join(0.001)
    assert seen[0] >= 10
