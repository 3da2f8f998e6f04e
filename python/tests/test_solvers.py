"""Every solver, on known cases and against SciPy."""

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
from scipy.sparse import csgraph

import netstar

TAIL = [0, 0, 0, 1, 1, 1, 2, 3, 3, 4, 4, 4, 5]
HEAD = [1, 2, 4, 2, 3, 4, 5, 4, 6, 2, 5, 6, 6]
LENGTH = [3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6]
DISTANCE = [0, 3, 8, 9, 7, 14, 13]


@pytest.fixture(params=[np.int32, np.int64, np.float32, np.float64])
def seven(request):
    return netstar.Graph.from_arcs(TAIL, HEAD, np.array(LENGTH, request.param))


def test_trees(seven):
    tree = netstar.tree(seven, 0, arcs=True, order=True)
    assert (tree.distance.tolist(), tree.distance.dtype) == (DISTANCE, seven.dtype)
    assert (tree.path(6).tolist(), tree.order.tolist(), tree.pred_arc[6]) == ([0, 1, 3, 6], [0, 1, 4, 2, 3, 6, 5], 8)
    assert netstar.tree(seven, [0, 3], offsets=[0, 1], method="pape").distance.tolist() == [0, 3, 4, 1, 2, 9, 5]
    assert netstar.tree(seven, 0, limit=7).report.count == netstar.tree(seven, 0, targets=4).report.count == 3
    assert netstar.tree(seven.reversed(), 6).distance[0] == 13
    assert netstar.longest_paths(seven).distance[6] == 29
    with pytest.raises(netstar.NoPathError):
        netstar.tree(seven, 6).path(0)


def test_a_negative_cycle_carries_its_arcs():
    graph = netstar.Graph.from_arcs([0, 1, 2], [1, 2, 1], [1, -4, 1])
    for solve in (lambda: netstar.tree(graph, 0), lambda: netstar.all_pairs(graph), lambda: netstar.Index(graph)):
        with pytest.raises(netstar.NegativeCycleError) as caught:
            solve()
        assert sorted(caught.value.proof) == [1, 2]


def test_routes(seven):
    for router in (
        netstar.Router(seven),
        netstar.Router(seven, threads=2),
        netstar.Router(seven, method="two-dijkstra"),
        netstar.Index(seven),
    ):
        route = router.route(0, 6)
        assert (route.distance, route.nodes.tolist(), route.arcs.tolist()) == (13, [0, 1, 3, 6], [0, 4, 8])
        with pytest.raises(netstar.NoPathError):
            router.route(6, 0)
    guided = netstar.Router(seven)
    guided.guide(netstar.tree(seven.reversed(), 6).distance)
    assert (guided.route(0, 6).distance, guided.route(0, 6).report.method) == (13, "guided")


def test_matrices_agree_with_scipy():
    sparse = scipy.sparse.random_array((60, 60), density=0.06, format="csr", rng=1)
    expected, graph = csgraph.dijkstra(sparse), netstar.Graph.from_sparse(sparse.copy())
    dense, index = np.where(sparse.toarray() > 0, sparse.toarray(), np.inf), netstar.Index(graph)
    for found in (netstar.all_pairs(sparse), netstar.floyd(dense), netstar.Plan(graph, method="ihu").solve(graph)):
        np.testing.assert_allclose(found.distance, expected)
    np.testing.assert_allclose(netstar.table(graph, [4, 9], None, threads=2), expected[[4, 9]])
    graph.set_lengths(np.arange(graph.arcs), 2 * graph.length)
    index.customize()
    np.testing.assert_allclose(index.table(None, [3]), 2 * expected[:, [3]])
    np.testing.assert_allclose(netstar.Index(graph, order=index.order).distances(5), 2 * expected[5])


def test_ranges_and_what_if(seven):
    ranges = netstar.ranges(seven, 0)
    assert ranges.lower.tolist() == [2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0]
    assert ranges.upper[:3].tolist() == [5, 9, netstar.infinity(seven.dtype)]
    existing, new = netstar.WhatIf(seven, 0, 5), netstar.WhatIf(seven, 0, (1, 5))
    assert (existing.node.tolist(), existing.value.tolist()) == ([4, 5, 2, 6], [6, 6, 3, 1])
    assert (new.value.tolist(), new.tree(1).path(6).tolist()) == ([11, 4], [0, 1, 5, 6])


def test_next_hops_follow_a_repair():
    graph = netstar.Graph.from_arcs([0, 0, 1, 2, 3], [1, 2, 3, 3, 4], [1] * 5)
    hops, repair = netstar.next_hops(graph, 0, alternates=True), netstar.Repair(graph, 0, hops=True)
    assert hops.hop[4].tolist() == repair.hop[4].tolist() == [1, 2]
    assert hops.node_protecting[4].all()
    assert sorted(repair.update([2], [np.inf])) == [3, 4]
    assert (repair.hop[4].tolist(), repair.distance[4]) == ([2, -1], 3)


def test_repair_takes_the_options_of_next_hops_and_leaves_a_matrix_alone():
    matrix = scipy.sparse.csr_array(([1.0, 1.0, 1.0, 5.0], ([0, 0, 1, 2], [1, 2, 3, 3])), shape=(4, 4))
    repair = netstar.Repair(matrix, 0, hops=True, by_arc=True, tolerance=0.01)
    repair.update([3], [1.001])
    assert (repair.hop[3].tolist(), matrix[2, 3]) == ([0, 1], 5.0)


def test_flows_with_no_optimum_carry_their_proof():
    with pytest.raises(netstar.UnboundedError) as caught:
        netstar.flow([0, 0], [0, 1, 1], [1, 0, 0], [-3, 5, 1])
    assert sorted(caught.value.proof) == [0, 2]
    with pytest.raises(netstar.UnboundedError) as caught:
        netstar.generalized_flow([0, 0], [0, 1], [1, 0], [-3, 1], [1, 1])
    assert caught.value.proof[0] == caught.value.proof[1] > 0
    with pytest.raises(netstar.UnboundedError) as caught:
        netstar.multiflow([0, 1], [1, 0], [-3, 1], None, demands=([0], [1], [1]))
    assert sorted(caught.value.proof) == [0, 1]


def test_assignment():
    costs = np.array([[2, 3, np.inf], [3, 4, 5], [np.inf, 1, 2]])
    cold = netstar.assign(costs)
    assert cold.objective == netstar.assign(costs, warm_start=cold).objective == 8
    assert netstar.assign(scipy.sparse.csr_array(np.nan_to_num(costs, posinf=0)), method="ssp-pape").objective == 8
    assert netstar.assign([[1, 9], [9, 9]], unassigned_cost=2.5).column_of_row.tolist() == [0, -1]
    with pytest.raises(netstar.InfeasibleError) as caught:
        netstar.assign([[1, np.inf, np.inf], [2, np.inf, np.inf], [3, 4, 5]])
    assert (sorted(caught.value.proof), (caught.value.partial >= 0).sum()) == ([0, 1], 2)


def test_transportation_agrees_with_assignment_of_copied_rows():
    costs, supply = np.random.default_rng(1).integers(1, 99, (3, 9)), [2, 3, 4]
    copied = np.repeat(costs, supply, axis=0)
    expected = copied[scipy.optimize.linear_sum_assignment(copied)].sum()
    assert netstar.semi_assign(costs, supply).objective == expected
    for form in (costs, np.asfortranarray(costs)):
        plan = netstar.transport(form, supply, [1] * 9, capacity=np.ones((3, 9), int))
        assert plan.objective == (plan.flow * costs).sum() == expected


def test_flows():
    arcs = ([0, 0, 1, 1, 2, 3, 3], [1, 1, 2, 3, 3, 2, 0], [1, 3, 5, -7, 7, -1, 9])
    upper, basis = [6, 8, 10, 10, 8, 8, 8], netstar.Basis()
    cold, warm = (netstar.flow([10, 5, 0, -15], *arcs, upper=upper, basis=basis) for _ in range(2))
    assert (cold.objective, cold.flow.tolist(), warm.report.steps) == (8, [6, 4, 5, 10, 5, 0, 0], 0)
    assert netstar.flow([4, -4], [0, 0], [1, 1], [1, 3, 2], upper=[2.5, 8, 9], segments=[0, 2, 3]).objective == 5.5
    with pytest.raises(netstar.InfeasibleError) as caught:
        netstar.flow([3, 0, -3], [0, 1], [1, 2], [1, 1], upper=[3, 2])
    assert (sorted(caught.value.proof), caught.value.partial[1]) == ([0, 1], 2)
    with pytest.raises(netstar.UnbalancedError, match="sum to 2"):
        netstar.flow([5, -3], [0], [1], [1])


def test_generalized_flow_agrees_with_linprog():
    rng = np.random.default_rng(4)
    tail, head, gain, cost = rng.integers(0, 9, 50), rng.integers(0, 9, 50), rng.uniform(0.5, 1.5, 50), rng.random(50)
    matrix = np.eye(9)[:, tail] - np.eye(9)[:, head] * gain
    supply = matrix @ rng.random(50)
    expected = scipy.optimize.linprog(cost, A_eq=matrix, b_eq=supply, bounds=(0, 1)).fun
    found = netstar.generalized_flow(supply, tail, head, cost, gain, upper=np.ones(50), basis=netstar.Basis())
    assert found.objective == pytest.approx(expected)


@pytest.mark.parametrize("method", ["auto", "price", "partition"])
def test_multiflow(method):
    arcs, capacity = ([0, 0, 1, 1, 2], [1, 2, 2, 3, 3]), [6, 3, 6, 5, 3]
    own = {"supply": [[5, 0, 0, -5], [4, 2, -3, -3]], "upper": [[4, 2, 1, 3, 3], [2, 3, 2, 2, 3]]}
    found = netstar.multiflow(
        *arcs, [[1, 3, 5, 7, 9], [2, 4, 6, 8, 0]], capacity, by_commodity=True, method=method, **own
    )
    assert (found.objective, found.flow.sum(axis=0)) == (pytest.approx(91), pytest.approx(found.arc_flow))
    assert netstar.multiflow(
        *arcs, [1] * 5, capacity, demands=([0], [3], [7]), method=method
    ).objective == pytest.approx(14)
    with pytest.raises(netstar.InfeasibleError):
        netstar.multiflow(*arcs, [1] * 5, capacity, demands=([0], [3], [9]), method=method)
