"""What `triadic stats` prints, by igraph: stats.py FILE."""
import json
import sys

import igraph

graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False).simplify()
print(json.dumps({
    "edgeCount": graph.ecount(),
    "maxDegree": graph.maxdegree(),
    "transitivity": graph.transitivity_undirected(),
    "averageClustering": graph.transitivity_avglocal_undirected(),
}))
