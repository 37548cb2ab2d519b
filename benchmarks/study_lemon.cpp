// n(G) by LEMON's MaxWeightedPerfectMatching, on the reduction of kernel/gadget.py.
// A rival for the benchmarks only: study_lemon.py compiles it and calls it.

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <ctime>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<int>;

// `seconds` gets the CPU time of the matching alone, without that of building its graph.
extern "C" int largest_order(int count, int edges, const int* tails, const int* heads,
                             double* seconds) {
  Graph gadget;
  gadget.reserveNode(2 * count + 2 * edges);
  gadget.reserveEdge(count + 5 * edges);
  std::vector<Graph::Node> copies;
  std::vector<Graph::Edge> left_out;
  for (int vertex = 0; vertex < count; ++vertex) {
    copies.push_back(gadget.addNode());
    copies.push_back(gadget.addNode());
    left_out.push_back(gadget.addEdge(copies[2 * vertex], copies[2 * vertex + 1]));
  }
  for (int edge = 0; edge < edges; ++edge) {
    Graph::Node near = gadget.addNode(), far = gadget.addNode();
    gadget.addEdge(near, far);
    for (int side = 0; side < 2; ++side) {
      gadget.addEdge(near, copies[2 * tails[edge] + side]);
      gadget.addEdge(far, copies[2 * heads[edge] + side]);
    }
  }
  Weights weight(gadget, 0);
  for (Graph::Edge edge : left_out) weight[edge] = -1;

  std::clock_t started = std::clock();
  lemon::MaxWeightedPerfectMatching<Graph, Weights> matching(gadget, weight);
  bool found = matching.run();
  *seconds = double(std::clock() - started) / CLOCKS_PER_SEC;
  return found ? count + matching.matchingWeight() : -1;
}
