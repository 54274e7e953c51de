"""Runs igraph or leidenalg for the benchmark: a line of JSON in, a line of JSON out.

The first line gives the graphs and the method, and each later line asks for a run.
"""

import json
import sys
import time

import igraph


def timed(work):
    start = time.perf_counter()
    value = work()
    return (time.perf_counter() - start) * 1000, value


def answer(**fields):
    print(json.dumps(fields), flush=True)


def build(given):
    graph = igraph.Graph(given["nodeCount"], list(zip(given["source"], given["target"])))
    if "ids" in given:
        graph.vs["id"] = given["ids"]
    if "weight" in given:
        graph.es["weight"] = given["weight"]
    return graph


def over_time(slices, job, seed):
    import leidenalg

    leidenalg.find_partition_temporal(
        slices,
        leidenalg.RBConfigurationVertexPartition,
        interslice_weight=job["coupling"],
        seed=seed,
    )


def cluster(graphs, job, seed):
    if job["algorithm"] == "temporal":
        return over_time(graphs, job, seed)
    [graph] = graphs
    weights = "weight" if graph.is_weighted() else None
    if job["algorithm"] == "louvain":
        return graph.community_multilevel(weights=weights)
    if job["algorithm"] == "fastGreedy":
        return graph.community_fastgreedy(weights)
    if job["algorithm"] == "walktrap":
        return graph.community_walktrap(weights)
    if job["algorithm"] == "simulatedAnnealing":
        return graph.community_spinglass(weights)
    if job["algorithm"] == "leadingEigenvector":
        return graph.community_leading_eigenvector(weights=weights)
    return graph.community_leiden(job["objective"], weights, job["resolution"], n_iterations=2)


def main():
    # By default every draw calls back into Python; igraph's own generator is faster,
    # though it takes no seed.
    igraph.set_random_number_generator(None)
    job = json.loads(sys.stdin.readline())
    ms, graphs = timed(lambda: [build(given) for given in job.pop("graphs")])
    answer(ms=ms)
    for line in sys.stdin:
        ms, found = timed(lambda: cluster(graphs, job, int(line)))
        if isinstance(found, igraph.VertexDendrogram):
            found = found.as_clustering()
        answer(ms=ms, membership=None if found is None else found.membership)


main()
