"""The three SciPy look-alikes against SciPy."""

import itertools

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
from scipy.sparse import csgraph

import netstar


def random_matrix(seed, nodes=17):
    rng = np.random.default_rng(seed)
    return rng.uniform(1, 9, (nodes, nodes)) * (rng.random((nodes, nodes)) < 0.12)


def assert_same(ours, theirs):
    ours, theirs = (answer if isinstance(answer, tuple) else (answer,) for answer in (ours, theirs))
    for mine, other in zip(ours, theirs, strict=True):
        assert (mine.shape, mine.dtype) == (other.shape, other.dtype)
        np.testing.assert_allclose(mine, other, rtol=1e-12)


FORMS = [np.asarray, scipy.sparse.csr_matrix, scipy.sparse.csc_array, scipy.sparse.lil_matrix]


@pytest.mark.parametrize("seed", range(8))
def test_dijkstra(seed):
    graph = FORMS[seed % 4](random_matrix(seed))
    choices = itertools.product(
        [True, False], [None, 3, [5], [2, -1, 0], [[1, 2], [3, 4]]], [np.inf, 8.5], [True, False]
    )
    for directed, indices, limit, predecessors in choices:
        arguments = (graph, directed, indices, predecessors, False, limit)
        assert_same(netstar.dijkstra(*arguments), csgraph.dijkstra(*arguments))
    for options in ({"unweighted": True}, {"indices": [1, 6], "min_only": True, "return_predecessors": True}):
        assert_same(netstar.dijkstra(graph, **options), csgraph.dijkstra(graph, **options))


@pytest.mark.parametrize("method", ["auto", "FW", "D", "BF", "J"])
def test_shortest_path(method):
    matrix = random_matrix(1)
    if method != "D":
        heights = np.random.default_rng(2).uniform(0, 20, len(matrix))
        matrix = np.where(matrix > 0, matrix + heights[:, None] - heights, 0)
    for indices in [None] if method == "FW" else [None, 4, [0, 7]]:
        options = {"method": method, "return_predecessors": True, "indices": indices}
        assert_same(netstar.shortest_path(matrix, **options), csgraph.shortest_path(matrix, **options))


def test_zero_lengths_and_integers_mean_what_they_do_in_scipy():
    stored_zero = scipy.sparse.csr_array(([0, 2**31 - 1], [1, 2], [0, 1, 2, 2]), shape=(3, 3), dtype=np.int32)
    masked = np.ma.masked_equal([[9, 0, 9], [9, 9, 4], [9, 9, 9]], 9)
    for graph in (stored_zero, masked, [[0, np.nan], [np.inf, 0]]):
        assert_same(netstar.dijkstra(graph), csgraph.dijkstra(graph))


def test_bad_arguments_raise():
    with pytest.raises(netstar.NegativeCycleError):
        netstar.shortest_path([[0, -2], [1, 0]])
    for options in ({"indices": 2}, {"limit": -1}):
        with pytest.raises(ValueError, match=next(iter(options))):
            netstar.dijkstra(np.ones((2, 2)), **options)
    with pytest.raises(ValueError, match="method"):
        netstar.shortest_path(np.ones((2, 2)), method="A*")
    with pytest.raises(ValueError, match="square"):
        netstar.dijkstra(np.ones((2, 3)))
    with pytest.raises(TypeError):
        netstar.dijkstra(np.ones((2, 2)), workers=4)


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (1, 1), (9, 9), (4, 11), (11, 4), (70, 70)])
@pytest.mark.parametrize("maximize", [False, True])
def test_linear_sum_assignment(shape, maximize):
    costs = np.random.default_rng(3).uniform(-100, 100, shape)
    for form in (
        costs,
        np.asfortranarray(costs),
        costs[::-1],
        costs.astype(np.float32),
        (costs * 1e7).astype(np.int32),
    ):
        assert_same(netstar.linear_sum_assignment(form, maximize), scipy.optimize.linear_sum_assignment(form, maximize))


def test_linear_sum_assignment_refuses_what_scipy_does():
    for costs, maximize in [
        ([[1, np.nan]], False),
        ([[np.inf]], False),
        ([[-np.inf]], False),
        ([[np.inf, 1]], True),
        ([1], False),
    ]:
        for solve in (netstar.linear_sum_assignment, scipy.optimize.linear_sum_assignment):
            with pytest.raises(ValueError):
                solve(costs, maximize)
    assert netstar.linear_sum_assignment(np.array([[2**31 - 1]], np.int32))[1].tolist() == [0]
